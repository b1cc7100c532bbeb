package org.g2kit.editor.api;

/** A row of a DX7 file. {@code detail} is a word or two, and {@code remarks} are sentences or empty. */
public record Dx7VoiceView(int number, String name, String detail, String remarks, SourceRef source) {}
