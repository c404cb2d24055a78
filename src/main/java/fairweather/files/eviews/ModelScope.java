package fairweather.files.eviews;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.Evaluator;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import fairweather.files.workfile.Page;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of one model. What is fixed becomes a parameter if there is a workfile to give its value, and otherwise a series of the data to come. */
final class ModelScope implements Scope {
    private final Optional<Page> page;
    private final Calendar calendar;
    private final Set<String> plain = new HashSet<>();
    private final Translated out;
    private final Map<String, Expr.Name> fixed = new HashMap<>();

    /** Each parameter or series that the translation adds, by its name. */
    final Map<String, Statement> added = new LinkedHashMap<>();

    /** Those of the linked equation that is being read, as written there: {@code c(3)}. */
    List<String> estimated = List.of();

    private final List<Page> others;

    ModelScope(Optional<Page> page, List<Page> others, Calendar calendar, Translated out) {
        this.others = others;
        this.page = page;
        this.calendar = calendar;
        this.out = out;
    }

    /** In our language {@code time} is the date, unless a series hides that. */
    static String nameOf(String series) {
        return series.equalsIgnoreCase("time") ? "time_" : FormulaReader.nameOf(series);
    }

    static Dataset renamed(Dataset data) {
        Map<String, Series> series = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        data.asMap().forEach((name, values) -> {
            series.put(nameOf(name), values);
            labels.put(nameOf(name), data.label(name));
        });
        return Dataset.of(series).withLabels(labels);
    }

    /** Notes the names that a line uses with no index after them. */
    void noteSeriesIn(List<Word> words) {
        IntStream.range(0, words.size() - 1)
                .filter(i -> words.get(i).isName()
                        && (!words.get(i + 1).text().equals("(")
                                || words.get(Math.min(i + 2, words.size() - 1))
                                        .text()
                                        .equals("-")))
                .forEach(i -> plain.add(words.get(i).lower()));
    }

    @Override
    public boolean isSeries(Word name) {
        return !name.lower().equals("c")
                && (plain.contains(name.lower())
                        || page.flatMap(Page::dated)
                                .filter(data -> data.has(name.lower()))
                                .isPresent());
    }

    @Override
    public Calendar calendar() {
        return calendar;
    }

    @Override
    public void note(Diagnostic note) {
        out.note(note);
    }

    @Override
    public Expr.Name series(Word word) {
        Expr.Name name = new Expr.Name(
                page.isPresent() ? nameOf(word.text()) : FormulaReader.nameOf(word.text()), 0, word.place());
        page.flatMap(own -> own.find("scalar", word.text()))
                .ifPresent(scalar -> parameter(name, scalar.path("value").asDouble(), word));
        return name;
    }

    private void parameter(Expr.Name name, double value, Word where) {
        added.putIfAbsent(name.name(), new Statement.Parameter(name, known(value, name.name(), where), name.place()));
    }

    private static double known(double value, String what, Word where) {
        if (!Double.isFinite(value)) {
            throw where.fault(Wording.quote(what) + " has no value in the workfile");
        }
        return value;
    }

    /** The name that a linked equation's coefficient gets: {@code c(3)} gives {@code c3}, unless a series has that. */
    Expr.Name coefficientName(String written) {
        return Exprs.name(free(written.replaceAll("[()]", "")));
    }

    private String free(String wanted) {
        return Stream.iterate(wanted, taken -> taken + "_")
                .filter(name -> !added.containsKey(name)
                        && page.filter(own -> own.objects().containsKey(name)
                                        || own.dated()
                                                .filter(data -> data.has(name))
                                                .isPresent())
                                .isEmpty())
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Optional<Expr> coefficient(Word vector, int index) {
        String written = vector.lower() + "(" + index + ")";
        if (estimated.contains(written)) {
            return Optional.of(coefficientName(written));
        }
        String owner = vector.lower().replaceFirst("\\.(@coefs?|c)$", "");
        return page.map(List::of).orElse(others).stream()
                .flatMap(own -> (owner.equals(vector.lower())
                                ? own.find("coefficient", owner).or(() -> own.find("vector", owner))
                                : own.find("equation", owner).map(equation -> equation.path("results")))
                        .stream())
                .findFirst()
                .map(object -> Page.numbers(object.path("data")))
                .map(values ->
                        Exprs.literal(known(index <= values.length ? values[index - 1] : Double.NaN, written, vector)));
    }

    @Override
    public Expr fixed(Expr value, Period period, Word where) {
        Expr call = Exprs.call(Builtin.AT, value, Translated.dates(Span.of(period, 1)));
        return fixed.computeIfAbsent(call.toString(), text -> {
            Expr.Name name = Exprs.name(free(
                    (value instanceof Expr.Name own && own.lag() == 0 ? own.name() : "value" + (fixed.size() + 1))
                            + "_in_" + period.toString().toLowerCase(Locale.ROOT)));
            if (page.isPresent()) {
                parameter(name, known(valueOf(value, period, where), text, where), where);
            } else {
                added.put(name.name(), new Statement.Derived(name, call, where.place()));
            }
            return name;
        });
    }

    /** EViews' mean and sum pass over missing values. */
    private double valueOf(Expr value, Period period, Word function) {
        if (function.lower().equals("@elem") || !(value instanceof Expr.Call moving)) {
            return evaluator().value(value, period);
        }
        note(
                Diagnostic.note(
                        function.place(),
                        "this " + Wording.quote(function.text())
                                + " becomes a parameter, from the data as they now stand; EViews' stored solution may rest on an earlier value"));
        DoubleSummaryStatistics present = Arrays.stream(
                        evaluator().values(moving.argument(), Span.of(period, 1).reachingBack(moving.periods() - 1)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return present.getCount() == 0
                ? Double.NaN
                : moving.function() == Builtin.MOVAVG ? present.getAverage() : present.getSum();
    }

    /** Over the workfile's series and the parameters so far. */
    private Evaluator evaluator() {
        Dataset data = page.flatMap(Page::dated).orElseThrow();
        return Evaluator.of(name -> added.get(name) instanceof Statement.Parameter parameter
                ? Series.of(data.span(), period -> parameter.value())
                : data.get(name.equals("time_") ? "time" : name));
    }
}
