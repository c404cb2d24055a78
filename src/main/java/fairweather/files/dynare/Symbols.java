package fairweather.files.dynare;

import static java.util.Objects.requireNonNull;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.UniqueNames;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import fairweather.language.Builtin;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The names that a file declares, with the values that it has given so far. */
final class Symbols {

    /** What declared it. */
    enum Kind {
        VARIABLE,
        SHOCK,
        PARAMETER
    }

    /** By their names in the file, in the order declared. */
    final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Of the parameters, and of any undeclared name that has been assigned a number. */
    final Map<String, Double> values = new HashMap<>();

    /** The parameters whose values have gone into other numbers. */
    final Set<String> spent = new LinkedHashSet<>();

    final Map<String, Place> places = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Translated out;

    Symbols(Translated out) {
        this.out = out;
    }

    /** Each name may be followed by its LaTeX and by its attributes. */
    void declare(List<Word> statement, Kind kind) {
        if (statement.size() > 1 && statement.get(1).text().equals("(")) {
            throw statement.get(1).fault("options of a declaration, such as `log` and `deflator`, are not supported");
        }
        for (int i = 1; i < statement.size(); i++) {
            Word word = statement.get(i);
            if (word.isName()) {
                add(word, kind);
            } else if (word.text().equals("(")) {
                int first = i;
                while (i < statement.size() - 1 && !statement.get(i).text().equals(")")) {
                    i++;
                }
                String last = statement.subList(0, first).stream()
                        .filter(own -> kinds.containsKey(own.text()))
                        .reduce((a, b) -> b)
                        .map(Word::text)
                        .orElse("");
                Words.option(statement.subList(first, i + 1), "long_name")
                        .filter(unused -> !last.isEmpty())
                        .ifPresent(label -> out.label(ours(last), label));
            } else if (!word.text().equals(",") && !word.text().startsWith("$")) {
                throw word.fault("expected a name, but found " + Wording.quote(word.text()));
            }
        }
    }

    private void add(Word word, Kind kind) {
        Kind earlier = kinds.putIfAbsent(word.text(), kind);
        if (earlier != null && earlier != kind) {
            throw word.fault(Wording.quote(word.text()) + " is declared twice");
        }
        if (earlier == null) {
            String plain = FormulaReader.nameOf(word.text());
            Predicate<String> taken = name -> names.containsValue(name)
                    || name.equals(Scenario.BASELINE)
                    || Arrays.stream(Builtin.values())
                            .anyMatch(function -> function.toString().equals(name));
            String free = taken.test(plain) ? UniqueNames.first(number -> plain + "_" + (number + 1), taken) : plain;
            if (!free.equals(plain)) {
                out.note(Diagnostic.note(
                        word.place(),
                        Wording.quote(word.text()) + " is called " + Wording.quote(free)
                                + " here, since names ignore case and " + Wording.quote(plain) + " is taken"));
            }
            names.put(word.text(), free);
            places.put(word.text(), word.place());
        }
    }

    List<String> of(Kind kind) {
        return kinds.keySet().stream().filter(name -> kinds.get(name) == kind).toList();
    }

    /** The name in our language of one that is declared. */
    String ours(String name) {
        return requireNonNull(names.get(name), name);
    }

    String require(Word word, Kind kind) {
        if (kinds.get(word.text()) != kind) {
            throw word.fault(Wording.quote(word.text()) + " is not declared as a "
                    + kind.name().toLowerCase(Locale.ROOT));
        }
        return word.text();
    }

    /** With these values on top of the parameters'. A variable that has none is zero, as in Dynare. */
    double value(List<Word> formula, Place place, Map<String, Double> local) {
        return DynareFormula.valueOf(new DynareFormula(formula, place, name -> {
                    Double value = local.getOrDefault(name.name(), values.get(name.name()));
                    if (value == null
                            && kinds.getOrDefault(name.name(), Kind.PARAMETER) == Kind.PARAMETER
                            && !name.name().equals("pi")) {
                        throw new BadInputException(
                                name.place(),
                                Wording.quote(name.name())
                                        + " has no value here, and nothing in a file is executed to give it one");
                    }
                    if (kinds.get(name.name()) == Kind.PARAMETER) {
                        spent.add(ours(name.name()));
                    }
                    return Exprs.number(value != null ? value : kinds.containsKey(name.name()) ? 0 : Math.PI);
                })
                .whole());
    }
}
