package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.support.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The records of this package as JSON. An intent or a message is named after its record, an enum constant is its name
 * in lower case, and a null member is left out. Reading refuses a key that is unknown or missing, and a value of another
 * type.
 */
public final class WireFormat {
    public static final String INTENT_KEY = "do";
    public static final String MESSAGE_KEY = "is";

    private static final int MAX_ITEMS = 1000;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new Conventions())
            .addModule(new SimpleModule()
                    .addSerializer(Variation.class, new VariationWriter())
                    .addDeserializer(Variation.class, new VariationReader()))
            .registerSubtypes(List.copyOf(recordsOf(Intent.class)))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> Stream.of(CoercionInputShape.Integer, CoercionInputShape.Float, CoercionInputShape.Boolean)
                            .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
            .build();

    private WireFormat() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Throws {@link BadInput}, with a sentence that names the key. */
    public static Envelope read(JsonNode json) {
        if (!json.isObject() || hasLongList(json)) {
            throw new BadInput("The request cannot be read.");
        }
        try {
            return MAPPER.treeToValue(json, Envelope.class);
        } catch (JsonProcessingException e) {
            throw new BadInput(sentence(e));
        }
    }

    private static boolean hasLongList(JsonNode json) {
        return json.size() > MAX_ITEMS || json.valueStream().anyMatch(WireFormat::hasLongList);
    }

    private static String sentence(JsonProcessingException problem) {
        if (problem instanceof InvalidTypeIdException unknown && unknown.getTypeId() != null) {
            return "The editor cannot do '" + unknown.getTypeId() + "'. Reload the page.";
        } else if (problem instanceof UnrecognizedPropertyException unknown) {
            return "The request has a key '" + unknown.getPropertyName() + "' that the editor does not know.";
        } else if (problem.getCause() instanceof IllegalArgumentException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        List<JsonMappingException.Reference> path =
                problem instanceof JsonMappingException mapping ? mapping.getPath() : List.of();
        return path.stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .map(key -> "The request has no usable '" + key + "'.")
                .orElse("The request cannot be read.");
    }

    /** All records of a sealed family, by name, since compilers give them in various orders. */
    public static List<Class<?>> recordsOf(Class<?> family) {
        return family.isSealed()
                ? Stream.of(family.getPermittedSubclasses())
                        .sorted(Comparator.comparing(Class::getName))
                        .flatMap(member -> recordsOf(member).stream())
                        .toList()
                : List.of(family);
    }

    /** What an intent or a message is called: {@code setValue} for {@code SetValue}. */
    public static String nameOf(Class<?> type) {
        String name = type.getSimpleName();
        return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }

    /** Slots keep their capitals, which are also what the user sees. */
    public static String word(Enum<?> constant) {
        return constant instanceof Slot ? constant.name() : constant.name().toLowerCase(Locale.ROOT);
    }

    public static boolean isOptional(RecordComponent member) {
        return member.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** Takes from the records themselves what would otherwise be an annotation on each member. */
    private static final class Conventions extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        private static boolean isRequired(Annotated annotated) {
            return annotated instanceof AnnotatedParameter parameter
                    && parameter.getOwner().getAnnotated() instanceof Constructor<?>
                    && parameter.getDeclaringClass().isRecord()
                    && !isOptional(parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()]);
        }

        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            return isRequired(member) ? Boolean.TRUE : super.hasRequiredMarker(member);
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated annotated) {
            return isRequired(annotated)
                    ? JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL)
                    : super.findSetterInfo(annotated);
        }

        @Override
        public String findTypeName(AnnotatedClass type) {
            return nameOf(type.getRawType());
        }

        @Override
        public String[] findEnumValues(
                MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
            return Stream.of(constants).map(WireFormat::word).toArray(String[]::new);
        }
    }

    private static final class VariationWriter extends JsonSerializer<Variation> {
        @Override
        public void serialize(Variation variation, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeNumber(variation.index());
        }
    }

    private static final class VariationReader extends JsonDeserializer<Variation> {
        @Override
        public Variation deserialize(JsonParser in, DeserializationContext context) throws IOException {
            int index = context.readValue(in, Integer.class);
            Ranges.check("variation", index, 0, Variation.LIVE - 1);
            return new Variation(index);
        }
    }
}
