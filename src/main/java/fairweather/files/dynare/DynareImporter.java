package fairweather.files.dynare;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.estimation.DecisionRule;
import fairweather.estimation.Estimation;
import fairweather.estimation.ForwardModel;
import fairweather.files.Location;
import fairweather.files.importing.Hints;
import fairweather.files.importing.ImportedModel;
import fairweather.files.importing.Importer;
import fairweather.files.importing.Translated;
import fairweather.language.Expectations;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Reads a Dynare file as far as its first command that computes. A shock becomes a variable that equals its own error. */
@API(status = INTERNAL)
public record DynareImporter() implements Importer {

    /** A file has no dates, so this is its period 1. */
    private static final Period FIRST = Period.parse("2000Q1");

    private static final int USUAL_HORIZON = 20;

    @Override
    public String description() {
        return "a Dynare file";
    }

    @Override
    public List<String> extensions() {
        return List.of("mod");
    }

    @Override
    public boolean recognises(byte[] content) {
        String text = Macros.withoutComments(new String(content, StandardCharsets.ISO_8859_1));
        return Pattern.compile("(?im)^[ \\t]*+@#[ \\t]*+(include|define)\\b")
                        .matcher(text)
                        .find()
                || (Pattern.compile("(?im)(^|;)[ \\t]*+model\\s*+(\\([^()]*+\\))?\\s*+;")
                                .matcher(text)
                                .find()
                        && Pattern.compile("(?i)\\bvar\\b").matcher(text).find());
    }

    @Override
    public ImportedModel read(Location location, byte[] content, Hints hints) {
        Macros macros = new Macros(location, content);
        ModFile file = new ModFile(new Words(macros));
        if (file.equations.isEmpty()) {
            throw new BadInputException(
                    Place.of(location.toString()),
                    "the file has no `model` block before its first command that computes");
        }
        Location program = location.sibling(location.baseName() + "_steadystate.m");
        if (!program.isMissing()) {
            throw new BadInputException(
                    file.modelPlace,
                    "this model's steady state comes from the MATLAB file " + Wording.quote(program.fileName())
                            + ", which is never executed; write it as a `steady_state_model` block, and move that file away");
        }
        Translated out = file.out;
        ModelBlock model = new ModelBlock(file.symbols, file.predetermined);
        file.equations.forEach(equation -> out.attempt(() -> model.add(equation)));
        out.requireSound();
        Map<String, Double> start = file.startsSteady ? steady(file, file.initial) : file.initial;
        Map<String, Double> end = steady(file, file.terminal.orElse(file.initial));
        out.add(new Statement.Title(location.baseName().replace('_', ' '), Place.NOWHERE));
        out.add(new Statement.Expecting(
                file.deterministic ? Expectations.Mode.PATH : Expectations.Mode.LINEAR,
                Optional.empty(),
                file.modelPlace));
        out.add(new Statement.Horizon(Math.max(1, Math.min(USUAL_HORIZON, file.periods.orElse(8))), Place.NOWHERE));
        addModel(file, model, end, out);
        if (!file.observed.isEmpty()) {
            out.add(new Statement.Observe(
                    file.observed.stream().map(name -> name(file, name)).toList(), Place.NOWHERE));
        }
        if (file.deterministic) {
            addTransition(
                    file,
                    file.startsSteady && file.terminal.isPresent() ? solved(location, file, model, start) : start);
        }
        if (!file.predetermined.isEmpty()) {
            out.note(Diagnostic.note(Wording.quotedList(file.predetermined)
                    + " is dated by the end of its period, as in Dynare's output"));
        }
        return new ImportedModel(
                this,
                out.text(
                        location.toString(),
                        "Translated from the Dynare file " + location.fileName() + ".",
                        "A parameter that the file computes from others stands here as a number."),
                Optional.empty(),
                List.copyOf(macros.files),
                out.notes());
    }

    /** Its parameters and equations, with its shocks at these values, and guesses at its variables. */
    private static void addModel(ModFile file, ModelBlock model, Map<String, Double> end, Translated out) {
        if (!file.symbols.spent.isEmpty()) {
            out.note(Diagnostic.note("the file computes other numbers from " + Wording.quotedList(file.symbols.spent)
                    + ", and those do not follow a `parameter` or a `set`; to change one, edit the .mod file"));
        }
        model.parameters.forEach(name -> out.attempt(() -> out.add(
                new Statement.Parameter(name(file, name), finite(file, name, file.symbols.values), Place.NOWHERE))));
        model.identities(file.modelPlace).forEach(out::add);
        for (String shock : file.symbols.of(Symbols.Kind.SHOCK)) {
            Expr.Name own = name(file, shock);
            out.add(Translated.equation(
                    new Statement.Sides(
                            Optional.empty(),
                            own,
                            Exprs.literal(end.containsKey(shock) ? finite(file, shock, end) : 0)),
                    List.of(),
                    Optional.of(file.shocks.given(shock)),
                    own.place()));
        }
        for (String variable : file.symbols.of(Symbols.Kind.VARIABLE)) {
            out.attempt(() -> out.add(new Statement.Steady(
                    name(file, variable),
                    Exprs.literal(end.containsKey(variable) ? finite(file, variable, end) : 0),
                    Place.NOWHERE)));
        }
    }

    /** The steady state that a path leaves, which the file may only have guessed at. */
    private static Map<String, Double> solved(
            Location location, ModFile file, ModelBlock model, Map<String, Double> guesses) {
        Translated before = new Translated();
        addModel(file, model, guesses, before);
        Dataset calendar = Dataset.of(Map.of("(calendar)", Series.of(FIRST, 0)));
        DecisionRule rule = ForwardModel.of(
                        Estimation.run(before.text(location.toString()).check(calendar), calendar))
                .flatMap(forward -> forward.solved().rule())
                .orElseThrow();
        return file.symbols.kinds.keySet().stream()
                .filter(name -> file.symbols.kinds.get(name) != Symbols.Kind.PARAMETER)
                .collect(Collectors.toMap(name -> name, name -> rule.steadyOf(file.symbols.ours(name))));
    }

    /** The steady state that the file gives for these values of its shocks, or else these guesses. */
    private static Map<String, Double> steady(ModFile file, Map<String, Double> given) {
        Map<String, Double> values = new HashMap<>(given);
        if (!file.steadyModel.isEmpty()) {
            values.keySet().retainAll(file.symbols.of(Symbols.Kind.SHOCK));
        }
        return file.assignAll(file.steadyModel, values);
    }

    private static Expr.Name name(ModFile file, String name) {
        return new Expr.Name(file.symbols.ours(name), 0, requireNonNull(file.symbols.places.get(name)));
    }

    private static double finite(ModFile file, String name, Map<String, Double> values) {
        double value = values.getOrDefault(name, Double.NaN);
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    name(file, name).place(),
                    Wording.quote(name)
                            + (values.containsKey(name) ? " comes out as no number" : " is given no value"));
        }
        return value;
    }

    /** Where a perfect-foresight path starts, and the shocks that it foresees. */
    private static void addTransition(ModFile file, Map<String, Double> start) {
        Translated out = file.out;
        if (file.terminal.isPresent() || !file.startsSteady) {
            file.symbols.kinds.keySet().stream()
                    .filter(name -> file.symbols.kinds.get(name) != Symbols.Kind.PARAMETER)
                    .forEach(name -> out.add(new Statement.Derived(
                            name(file, name),
                            Exprs.literal(start.containsKey(name) ? finite(file, name, start) : 0),
                            Place.NOWHERE)));
        }
        if (!file.shocks.known.isEmpty()) {
            out.add(new Statement.Alternative(
                    Scenario.BASELINE,
                    Optional.of("The file's shocks"),
                    file.shocks.known.stream()
                            .map(known -> new Statement.Step(
                                    Scenario.Kind.SET,
                                    name(file, known.shock()),
                                    List.of(Exprs.literal(known.value())),
                                    Optional.of(Translated.dates(
                                            new Span(FIRST.plus(known.first() - 1), FIRST.plus(known.last() - 1))))))
                            .toList(),
                    Place.NOWHERE,
                    List.of(),
                    false,
                    Optional.of(Translated.dates(Span.of(FIRST, 1)))));
            out.note(Diagnostic.note("the file's period 1 is " + FIRST + " here"));
        }
    }
}
