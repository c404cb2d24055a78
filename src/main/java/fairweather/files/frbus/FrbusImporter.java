package fairweather.files.frbus;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.TextFile;
import fairweather.files.eviews.Calendar;
import fairweather.files.eviews.EviewsFormula;
import fairweather.files.eviews.Scope;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.progress.Pipeline;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads FRB/US under VAR expectations, tracking the Board's baseline and drawing the historical errors that the Board draws. */
@API(status = INTERNAL)
public record FrbusImporter() implements Importer {
    private static final Span ERRORS = Span.parse("1975Q1..2018Q4");
    private static final int HORIZON = 8;

    @Override
    public String description() {
        return "the model.xml of FRB/US";
    }

    @Override
    public List<String> extensions() {
        return List.of("xml");
    }

    @Override
    public boolean recognises(byte[] content) {
        try {
            String text = TextFile.decode(content, Place.NOWHERE);
            return text.stripLeading().startsWith("<")
                    && text.contains("<model")
                    && text.contains("<standard_equation");
        } catch (BadInputException notText) {
            return false;
        }
    }

    @Override
    public List<String> models(Location location, byte[] content) {
        return List.of("var", "mcap", "mcap+wp", "mcall");
    }

    /** The groups of equations that take their forms with leads, by the Board's names for its choices. */
    private static Set<String> groups(Location location, Hints hints) {
        String name = hints.model().orElse("var").toLowerCase(Locale.ROOT);
        return switch (name) {
            case "var" -> Set.of();
            case "mcap" -> Set.of("mcap");
            case "mcap+wp" -> Set.of("mcap", "mcwp");
            case "mcall", "all" -> Set.of("mcap", "mcwp", "mcother");
            default ->
                throw new BadInputException(
                        Place.of(location.toString()),
                        "FRB/US has no expectations " + Wording.quote(name)
                                + "; choose from `var`, `mcap`, `mcap+wp` and `mcall`");
        };
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        try (Pipeline<Boolean, Baseline> beside = new Pipeline<>(2, () -> true)) {
            if (!hints.files().isEmpty()) {
                return read(location, content, groups(location, hints), names -> Baseline.find(location, hints, names));
            }
            // The database takes as long to read as the model.
            beside.submit(unused -> Baseline.find(location, hints, List.of()));
            return read(
                    location,
                    content,
                    groups(location, hints),
                    names -> beside.next().orElseThrow(CancellationException::new));
        }
    }

    private ImportedModel read(
            Location location, byte[] content, Set<String> groups, Function<List<String>, Baseline> database) {
        List<Variable> variables = ModelXml.read(location.toString(), content, groups);
        Translated out = new Translated();
        Map<String, Double> coefficients = new HashMap<>();
        variables.forEach(variable -> {
            coefficients.putAll(variable.coefficients());
            out.label(variable.name(), variable.definition());
        });
        Set<String> used = new HashSet<>();
        List<Statement> relations = new ArrayList<>();
        variables.stream()
                .filter(variable -> !variable.equation().isEmpty())
                .forEach(variable ->
                        out.attempt(() -> relations.add(relation(variable, new Names(coefficients, used, out)))));
        out.requireSound();
        Baseline baseline =
                database.apply(variables.stream().map(Variable::name).toList());
        ERRORS.requireFrequency(baseline.data().frequency());
        out.add(new Statement.Title("FRB/US", Place.NOWHERE));
        Period start = addDates(baseline, out);
        relations.forEach(out::add);
        out.fix(variables.stream()
                .filter(variable -> variable.equation().isEmpty() && used.contains(variable.name()))
                .map(Variable::name)
                .toList());
        out.add(Questions.of(used, start));
        long forward = variables.stream().filter(Variable::forwardLooking).count();
        out.note(Diagnostic.note((groups.isEmpty()
                        ? "this is FRB/US under VAR expectations"
                                + (forward == 0
                                        ? ""
                                        : ", without its " + Wording.count(forward, "equation")
                                                + " for model-consistent ones")
                        : "this is FRB/US with model-consistent expectations, so each trial takes many seconds")
                + "; its coefficients and exogenous series are not drawn"));
        return new ImportedModel(
                this,
                out.text(
                        location.toString(),
                        "Translated from the Federal Reserve Board's " + location.fileName()
                                + ", under VAR expectations.",
                        "`adjust x` moves what the Board calls x_aerr."),
                Optional.of(baseline.data().withLabels(out.labels())),
                Stream.concat(Stream.of(location), baseline.files().stream()).toList(),
                out.notes());
    }

    /** Gives the start of the window. */
    private static Period addDates(Baseline baseline, Translated out) {
        Span all = baseline.data().span();
        Optional<Period> found = baseline.historyEnd();
        Period last = found.orElse(all.contains(ERRORS.last()) ? ERRORS.last() : all.first());
        Span errors = Sample.of(ERRORS)
                .filter(period -> all.contains(period.plus(-4 * HORIZON)) && !period.isAfter(last))
                .map(Sample::hull)
                .orElse(ERRORS);
        out.add("history %s\ntrack %s..\nwindow %s\nsample %s\nerrors historical %4$s"
                .formatted(last, last.plus(1), Span.of(last.plus(1), HORIZON), errors));
        out.note(
                found.isPresent()
                        ? Diagnostic.note("history ends in " + last
                                + ", where the database's published figures give way to the Board's projection")
                        : Diagnostic.warning("where does history end? The database does not show it, so " + last
                                + " is assumed; set the window's start, and the model's `history` line"));
        return last.plus(1);
    }

    /** The Board takes {@code x_aerr} from the left side, which is to add it to the right, as {@code adjust} does. */
    private static Statement relation(Variable variable, Names names) {
        Place place = variable.equation().get(0);
        Statement.Sides written = new EviewsFormula(Word.of(variable.equation()), names).equation();
        List<Expr.Link> terms = new ArrayList<>(
                written.left() instanceof Expr.Chain sum && sum.binding() == Operator.Binding.SUM
                        ? sum.terms()
                        : List.of(new Expr.Link(Operator.ADD, written.left())));
        terms.removeIf(term -> term.operator() == Operator.SUBTRACT
                && term.operand().toString().equals(variable.name() + "_aerr"));
        Statement.Sides sides =
                Translated.sides(new Expr.Name(variable.name(), 0, place), Exprs.sum(terms), written.right());
        if (References.names(Exprs.minus(sides.left(), sides.right())).stream()
                .anyMatch(name -> name.endsWith("_aerr"))) {
            throw new BadInputException(
                    place,
                    "the equation of " + Wording.quote(variable.name())
                            + " has an `_aerr` term other than its own, taken from its left side");
        }
        return variable.stochastic()
                ? Translated.equation(sides, List.of(), Optional.empty(), place)
                : new Statement.Exact(sides, place);
    }

    private record Names(Map<String, Double> coefficients, Set<String> used, Translated out) implements Scope {
        @Override
        public Calendar calendar() {
            return new Calendar(Frequency.QUARTERLY, Optional.empty());
        }

        @Override
        public Expr.Name series(Word name) {
            used.add(FormulaReader.nameOf(name.text()));
            return new Expr.Name(FormulaReader.nameOf(name.text()), 0, name.place());
        }

        @Override
        public Optional<Expr> coefficient(Word vector, int index) {
            return Optional.ofNullable(coefficients.get(vector.lower() + "(" + index + ")"))
                    .map(Exprs::literal);
        }

        @Override
        public boolean isSeries(Word name) {
            return !name.lower().startsWith("y_");
        }

        @Override
        public Expr fixed(Expr value, Period period, Word where) {
            throw where.fault(Wording.quote(where.text()) + " cannot be honoured in FRB/US's equations");
        }

        @Override
        public void note(Diagnostic note) {
            out.note(note);
        }
    }
}
