package fairweather.files.dynare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Word;
import fairweather.language.Given;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The sizes of a file's shocks, their correlations, and any values that they are known to take. */
final class ShockBlocks {

    /** One value of a shock, in periods counted from 1. */
    record Known(String shock, int first, int last, double value, Place place) {}

    final Map<String, Double> deviations = new HashMap<>();
    final List<Known> known = new ArrayList<>();
    private final Map<Set<String>, Double> covariances = new HashMap<>();
    private final Map<Set<String>, Double> correlations = new HashMap<>();
    private final Symbols symbols;

    ShockBlocks(Symbols symbols) {
        this.symbols = symbols;
    }

    void read(List<Word> head, List<List<Word>> block) {
        if (head.stream().anyMatch(word -> word.text().equals("overwrite"))) {
            Stream.of(deviations, covariances, correlations).forEach(Map::clear);
            known.clear();
        } else if (head.size() > 1) {
            throw head.get(0).fault("of the options of `shocks`, only `overwrite` is supported");
        }
        String open = "";
        List<Word> periods = List.of();
        for (List<Word> statement : block) {
            Word first = statement.get(0);
            List<Word> rest = statement.subList(1, statement.size());
            if (first.lower().matches("var|corr") && !rest.isEmpty()) {
                open = entry(first, rest);
            } else if (open.isEmpty() || !first.lower().matches("stderr|periods|values")) {
                throw first.fault("expected `var`, `corr`, `stderr`, `periods` or `values`, but found "
                        + Wording.quote(first.text()));
            } else if (first.lower().equals("stderr")) {
                deviations.put(open, Math.abs(symbols.value(rest, first.place(), Map.of())));
            } else if (first.lower().equals("periods")) {
                periods = rest;
            } else {
                addKnown(open, periods, rest, first);
            }
        }
    }

    private String entry(Word keyword, List<Word> words) {
        if (symbols.kinds.get(words.get(0).text()) == Symbols.Kind.VARIABLE) {
            throw words.get(0).fault("measurement errors are not supported; add a shock to the variable's equation");
        }
        int equals = words.stream().map(Word::text).toList().indexOf("=");
        List<String> names = words.subList(0, equals < 0 ? words.size() : equals).stream()
                .filter(Word::isName)
                .map(word -> symbols.require(word, Symbols.Kind.SHOCK))
                .toList();
        if (names.isEmpty()) {
            throw keyword.fault("this names no shock");
        }
        if (equals >= 0) {
            double value = symbols.value(words.subList(equals + 1, words.size()), keyword.place(), Map.of());
            if (names.size() == 1) {
                deviations.put(names.get(0), Math.sqrt(value));
            } else {
                (keyword.lower().equals("corr") ? correlations : covariances).put(Set.copyOf(names), value);
            }
        }
        return names.get(0);
    }

    void correlate(String one, String other, double value) {
        correlations.put(Set.copyOf(List.of(one, other)), value);
    }

    /** Each value is a number, a name or a formula in parentheses. */
    private void addKnown(String shock, List<Word> periods, List<Word> values, Word keyword) {
        List<List<Word>> formulas = new ArrayList<>();
        int depth = 0;
        boolean signed = false;
        for (Word word : values) {
            if (depth > 0 || !word.text().equals(",")) {
                if (depth == 0 && !signed) {
                    formulas.add(new ArrayList<>());
                }
                formulas.get(formulas.size() - 1).add(word);
                signed = depth == 0 && word.text().matches("[-+]");
                depth += word.text().equals("(") ? 1 : word.text().equals(")") ? -1 : 0;
            }
        }
        List<String> spans = List.of(periods.stream()
                .map(Word::text)
                .collect(joining(" "))
                .replace(" : ", ":")
                .split("[ ,]+", -1));
        if (spans.size() != formulas.size()
                || !spans.stream().allMatch(span -> span.matches("[1-9]\\d{0,2}(:[1-9]\\d{0,2})?"))) {
            throw keyword.fault(
                    "`values` needs one number for each period or range of `periods`, which run from 1 to 999");
        }
        for (int i = 0; i < spans.size(); i++) {
            int[] ends = Arrays.stream(spans.get(i).split(":", -1))
                    .mapToInt(Integer::parseInt)
                    .sorted()
                    .toArray();
            known.add(new Known(
                    shock,
                    ends[0],
                    ends[ends.length - 1],
                    symbols.value(formulas.get(i), keyword.place(), Map.of()),
                    keyword.place()));
        }
    }

    /** With the shocks that were declared before it. */
    Given given(String shock) {
        double deviation = deviations.getOrDefault(shock, 0.0);
        Map<String, Double> others = new LinkedHashMap<>();
        for (String other : symbols.of(Symbols.Kind.SHOCK).stream()
                .takeWhile(name -> !name.equals(shock))
                .toList()) {
            double product = deviation * deviations.getOrDefault(other, 0.0);
            double correlation = correlations.getOrDefault(
                    Set.of(shock, other), covariances.getOrDefault(Set.of(shock, other), 0.0) / product);
            if (product > 0 && correlation != 0) {
                others.put(symbols.ours(other), correlation);
            }
        }
        if (!Double.isFinite(deviation) || !others.values().stream().allMatch(Double::isFinite)) {
            throw new BadInputException(
                    requireNonNull(symbols.places.get(shock)),
                    "the variance of " + Wording.quote(shock) + " is negative, or not a number");
        }
        return new Given(deviation, List.of(), others);
    }
}
