package org.g2kit.editor.api;

/** The editor as a program. These do not wait for the editor's thread. */
public sealed interface EditorIntent extends Intent {

    /** Takes the id of a {@link TaskView}. */
    record CancelTask(int task) implements EditorIntent {}

    /** The answer is a zip file in base64. */
    record ReportProblem() implements EditorIntent, Answered<String> {}

    record Quit() implements EditorIntent {}
}
