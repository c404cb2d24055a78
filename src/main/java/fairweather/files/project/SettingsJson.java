package fairweather.files.project;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import fairweather.evaluation.Contest;
import fairweather.evaluation.Reestimation;
import fairweather.files.data.ReadOptions;
import fairweather.predictability.Loss;
import fairweather.series.Period;
import fairweather.series.Span;
import fairweather.simulation.ErrorDistribution;
import fairweather.simulation.Sources;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns settings records into JSON and back. The names of their components are part of the project format. */
final class SettingsJson {
    static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new Jdk8Module())
            .addModule(words())
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                            DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    /** Format 1 lacks these settings, so each is written only when it differs from the value here. */
    private static final Map<String, Object> AFTER_FORMAT_1 = Map.of(
            "rejectExplosive",
            false,
            "precision",
            0.0,
            "contest",
            Contest.NONE,
            "firstPeriod",
            NullNode.getInstance(),
            "codePage",
            NullNode.getInstance(),
            "dashMeans",
            ReadOptions.Dash.AUTOMATIC);

    /** Likewise for format 2. */
    private static final Map<String, Object> AFTER_FORMAT_2 = Map.of(
            "followsData",
            false,
            "nber",
            false,
            "modelText",
            false,
            "newer",
            false,
            "ofModel",
            false,
            "fiscalYear",
            ReadOptions.FiscalYear.UNKNOWN);

    private SettingsJson() {}

    static boolean fitsFormat2(JsonNode settings) {
        return AFTER_FORMAT_2.keySet().stream().allMatch(key -> settings.findValue(key) == null)
                && settings.findValuesAsText("reestimation").stream()
                        .allMatch(how -> Reestimation.parse(how).realTime().isEmpty());
    }

    static boolean fitsFormat1(JsonNode settings) {
        return AFTER_FORMAT_1.keySet().stream().allMatch(key -> settings.findValue(key) == null);
    }

    /** Values that print as the command line reads them are saved in that form. */
    private static SimpleModule words() {
        SimpleModule module = new SimpleModule();
        word(module, Period.class, Period::parse);
        word(module, Span.class, Span::parse);
        word(module, Sources.class, Sources::parse);
        word(module, ErrorDistribution.class, ErrorDistribution::parse);
        word(module, Reestimation.class, Reestimation::parse);
        word(module, Loss.class, Loss::parse);
        return module;
    }

    private static <T> void word(SimpleModule module, Class<T> type, Function<String, T> parse) {
        module.addSerializer(type, ToStringSerializer.instance);
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                return parse.apply(parser.getText());
            }
        });
    }

    /** The number of threads belongs to the machine, and changes no result. */
    static JsonNode write(Object settings) {
        JsonNode tree = MAPPER.valueToTree(settings);
        tree.findParents("threads").forEach(parent -> ((ObjectNode) parent).remove("threads"));
        for (Map<String, Object> later : List.of(AFTER_FORMAT_1, AFTER_FORMAT_2)) {
            later.forEach((key, usual) -> tree.findParents(key).stream()
                    .filter(parent -> parent.path(key).equals(MAPPER.valueToTree(usual)))
                    .forEach(parent -> ((ObjectNode) parent).remove(key)));
        }
        return tree;
    }

    /** Whatever the file leaves out has its default, so that a later release can add settings. */
    static <S> S read(JsonNode saved, Class<S> type, S defaults) throws JsonProcessingException {
        return MAPPER.treeToValue(overlay(MAPPER.valueToTree(defaults), saved), type);
    }

    /** Gives each object in a map or a list the defaults that it lacks. */
    static void fillIn(JsonNode all, Object defaults) {
        all.valueStream()
                .filter(ObjectNode.class::isInstance)
                .forEach(one -> ((ObjectNode) one).setAll((ObjectNode) overlay(MAPPER.valueToTree(defaults), one)));
    }

    private static JsonNode overlay(JsonNode defaults, JsonNode saved) {
        if (saved.isMissingNode() || (saved.isNull() && !defaults.isMissingNode())) {
            return defaults;
        }
        if (!(defaults instanceof ObjectNode merged && saved.isObject())) {
            return saved;
        }
        saved.properties()
                .forEach(entry -> merged.set(entry.getKey(), overlay(merged.path(entry.getKey()), entry.getValue())));
        return merged;
    }
}
