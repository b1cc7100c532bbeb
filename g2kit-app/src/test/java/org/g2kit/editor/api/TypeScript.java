package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.model.Variation;

/** Writes the page's types from the records of this package, by the conventions of {@link WireFormat}. */
public final class TypeScript {
    static final String FILE = "g2kit-app/src/main/web/core/protocol.ts";

    private static final Map<Class<?>, String> SCALARS = Map.of(
            boolean.class, "boolean",
            Boolean.class, "boolean",
            int.class, "number",
            Integer.class, "number",
            long.class, "number",
            Long.class, "number",
            double.class, "number",
            Variation.class, "number",
            String.class, "string",
            Object.class, "unknown");

    private final Map<String, Class<?>> named = new HashMap<>();
    private final SortedMap<String, String> declarations = new TreeMap<>();

    private TypeScript() {}

    /** Takes the top of the checkout. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0], FILE), text());
    }

    static String text() {
        TypeScript script = new TypeScript();
        script.type(Envelope.class);
        script.type(Batch.class);
        script.declarations.put("Answers", script.answers());
        script.declarations.put("Parts", script.parts());
        return "// Written by tools/protocol-types from the records in org.g2kit.editor.api. Change those, not this file.\n\n"
                + String.join("\n\n", script.declarations.values()) + "\n";
    }

    /** How a type is referred to. One that has a name is declared on the way. */
    private String type(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == List.class) {
                return type(arguments[0]) + "[]";
            } else if (generic.getRawType() == Map.class) {
                return "Partial<Record<" + type(arguments[0]) + ", " + type(arguments[1]) + ">>";
            }
        } else if (type instanceof Class<?> plain) {
            return SCALARS.containsKey(plain) ? SCALARS.get(plain) : declare(plain);
        }
        throw new IllegalArgumentException(type + " cannot cross the socket.");
    }

    private String declare(Class<?> type) {
        String name = type.getSimpleName();
        Class<?> earlier = named.putIfAbsent(name, type);
        if (earlier == null) {
            declarations.put(name, "export " + declaration(type, name));
        } else if (earlier != type) {
            throw new IllegalArgumentException(earlier + " and " + type + " would have the same name.");
        }
        return name;
    }

    private String declaration(Class<?> type, String name) {
        if (type.isEnum()) {
            return union(
                    name, Stream.of(type.getEnumConstants()).map(each -> "'" + WireFormat.word((Enum<?>) each) + "'"));
        } else if (type.isSealed()) {
            return union(name, WireFormat.recordsOf(type).stream().map(this::type));
        } else if (!type.isRecord()) {
            throw new IllegalArgumentException(type + " cannot cross the socket.");
        }
        List<String> members =
                Stream.of(type.getRecordComponents()).map(this::member).toList();
        if (type.isAnnotationPresent(JsonFormat.class)) {
            return "type " + name + " = [" + String.join(", ", members) + "];";
        }
        Stream<String> tag =
                Map.of(Intent.class, WireFormat.INTENT_KEY, Message.class, WireFormat.MESSAGE_KEY).entrySet().stream()
                        .filter(family -> family.getKey().isAssignableFrom(type))
                        .map(family -> family.getValue() + ": '" + WireFormat.nameOf(type) + "'");
        return members(name, Stream.concat(tag, members.stream()));
    }

    private String member(RecordComponent member) {
        return member.getName() + (WireFormat.isOptional(member) ? "?: " : ": ") + type(member.getGenericType());
    }

    private static String union(String name, Stream<String> members) {
        return members.collect(Collectors.joining("\n  | ", "type " + name + " =\n  | ", ";"));
    }

    private static String members(String name, Stream<String> members) {
        return members.collect(Collectors.joining(";\n  ", "interface " + name + " {\n  ", ";\n}"));
    }

    private String answers() {
        return "export "
                + members(
                        "Answers",
                        WireFormat.recordsOf(Intent.class).stream()
                                .map(intent -> WireFormat.nameOf(intent) + ": " + answer(intent)));
    }

    private String answer(Class<?> intent) {
        for (Type implemented : intent.getGenericInterfaces()) {
            if (implemented instanceof ParameterizedType generic && generic.getRawType() == Intent.Answered.class) {
                return type(generic.getActualTypeArguments()[0]);
            }
        }
        return "true";
    }

    private String parts() {
        return "export "
                + members(
                        "Parts",
                        Stream.of(Part.class.getFields()).map(this::part).sorted());
    }

    private String part(Field constant) {
        String view = type(((ParameterizedType) constant.getGenericType()).getActualTypeArguments()[0]);
        try {
            Part<?> part = (Part<?>) constant.get(null);
            return switch (part.presence()) {
                case ALWAYS -> "'" + part.key() + "': " + view;
                case SOMETIMES -> "'" + part.key() + "'?: " + view;
                case MANY -> "[key: `" + part.key() + ":${string}`]: " + view;
            };
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
