package fairweather.files.dynare;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a file has said by its first command that computes. */
final class ModFile {

    private static final Set<String> STOCHASTIC = Set.of(
            "stoch_simul", "estimation", "calib_smoother", "identification", "method_of_moments", "dynare_sensitivity");
    private static final Set<String> DETERMINISTIC = Set.of("perfect_foresight_solver", "simul", "extended_path");
    private static final Pattern SKIPPED = Pattern.compile(
            "check|resid|model_diagnostics|model_info|write_latex_\\w+|collect_latex_files|model_local_variable|set_dynare_seed");
    private static final Pattern HARMLESS_MATLAB =
            Pattern.compile("options_|fprintf|disp|display|warning|close|clc|format|tic|toc");
    private static final Map<String, String> REFUSED = Map.of(
            "ramsey_\\w+|planner_objective|discretionary_policy|osr\\w*|optim_weights", "optimal policy",
            "occbin_\\w+", "OccBin; write the bound with `max`",
            "verbatim|external_function", "MATLAB code, which is never executed",
            "(log_)?trend_var", "trend variables",
            "varexo_det", "deterministic exogenous variables");

    final Translated out = new Translated();
    final Symbols symbols = new Symbols(out);
    final ShockBlocks shocks = new ShockBlocks(symbols);
    final Set<String> predetermined = new LinkedHashSet<>();
    final List<List<Word>> equations = new ArrayList<>();
    final List<String> observed = new ArrayList<>();
    final Set<String> skipped = new LinkedHashSet<>();
    final Map<String, Double> initial = new HashMap<>();
    Optional<Map<String, Double>> terminal = Optional.empty();
    List<List<Word>> steadyModel = List.of();
    Place modelPlace = Place.NOWHERE;
    boolean startsSteady;
    boolean deterministic;
    OptionalInt periods = OptionalInt.empty();

    private final Words words;
    private final List<List<Word>> estimated = new ArrayList<>();
    private boolean calibrated;

    ModFile(Words words) {
        this.words = words;
        boolean done = false;
        while (!done && words.hasMore()) {
            done = read();
        }
    }

    /** Whether it was a command that computes. */
    private boolean read() {
        Word first = words.peek();
        String keyword = first.lower();
        if (words.isAssignment()) {
            assign(symbols.kinds.containsKey(first.text()) ? words.statement() : words.line());
        } else if (STOCHASTIC.contains(keyword) || DETERMINISTIC.contains(keyword)) {
            compute(words.statement());
            return true;
        } else if (HARMLESS_MATLAB.matcher(first.text()).matches() || keyword.equals(";")) {
            words.line();
        } else if (SKIPPED.matcher(keyword).matches()) {
            skipped.add(words.statement().get(0).text());
        } else {
            declare(first, keyword);
        }
        return false;
    }

    private void declare(Word first, String keyword) {
        switch (keyword) {
            case "var" -> symbols.declare(words.statement(), Symbols.Kind.VARIABLE);
            case "varexo" -> symbols.declare(words.statement(), Symbols.Kind.SHOCK);
            case "parameters" -> symbols.declare(words.statement(), Symbols.Kind.PARAMETER);
            case "predetermined_variables" -> predetermined.addAll(variables());
            case "varobs" -> observed.addAll(variables());
            case "model" -> {
                modelPlace = first.place();
                equations.addAll(block(first));
            }
            case "steady_state_model" -> steadyModel = block(first);
            case "initval" -> assignAll(block(first), initial);
            case "endval" -> terminal = Optional.of(assignAll(block(first), new HashMap<>(initial)));
            case "shocks" -> shocks.read(words.statement(), words.block(first));
            case "steady" -> {
                words.statement();
                startsSteady |= terminal.isEmpty();
            }
            case "perfect_foresight_setup" -> notePeriods(words.statement());
            case "estimated_params" -> estimated.addAll(block(first));
            case "estimated_params_init" -> {
                calibrated =
                        words.statement().stream().anyMatch(word -> word.text().equals("use_calibration"));
                estimated.addAll(words.block(first));
            }
            case "estimated_params_bounds", "irf_calibration", "moment_calibration", "shock_groups" -> block(first);
            default -> throw refusal(first);
        }
    }

    private static BadInputException refusal(Word word) {
        return word.fault(
                REFUSED.entrySet().stream()
                        .filter(feature -> word.lower().matches(feature.getKey()))
                        .map(feature ->
                                Wording.quote(word.text()) + " is not supported: it belongs to " + feature.getValue())
                        .findFirst()
                        .orElse(
                                Wording.quote(word.text())
                                        + " starts MATLAB code, or a command that is not supported, and nothing in a file is executed; put its results in as numbers"));
    }

    private List<List<Word>> block(Word first) {
        words.statement();
        return words.block(first);
    }

    private List<String> variables() {
        return words.statement().stream()
                .skip(1)
                .filter(Word::isName)
                .map(word -> symbols.require(word, Symbols.Kind.VARIABLE))
                .toList();
    }

    /** A text, such as a title, is passed over. */
    private void assign(List<Word> statement) {
        List<Word> formula = statement.subList(2, statement.size());
        if (formula.isEmpty()
                || !formula.get(0).text().matches("['\"\\[].*")
                || formula.stream().noneMatch(word -> word.text().matches("['\"].+"))) {
            if (!formula.isEmpty() && formula.get(0).text().matches("[\\[{@]")) {
                throw refusal(statement.get(0));
            }
            symbols.values.put(
                    statement.get(0).text(),
                    symbols.value(formula, statement.get(0).place(), Map.of()));
        }
    }

    /** A parameter that is assigned here keeps its value. */
    Map<String, Double> assignAll(List<List<Word>> block, Map<String, Double> values) {
        for (List<Word> statement : block) {
            Word name = statement.get(0);
            if (statement.size() < 2
                    || !name.isName()
                    || !statement.get(1).text().equals("=")) {
                throw name.fault("expected a name, `=` and a formula; calls of MATLAB functions are not supported");
            }
            double value = symbols.value(statement.subList(2, statement.size()), name.place(), values);
            (symbols.kinds.get(name.text()) == Symbols.Kind.PARAMETER ? symbols.values : values)
                    .put(name.text(), value);
        }
        return values;
    }

    private void notePeriods(List<Word> command) {
        Words.option(command, "periods")
                .filter(count -> count.matches("\\d{1,6}"))
                .ifPresent(count -> periods = OptionalInt.of(Integer.parseInt(count)));
    }

    private void compute(List<Word> command) {
        Word name = command.get(0);
        deterministic = DETERMINISTIC.contains(name.lower());
        if (deterministic) {
            notePeriods(command);
        }
        String order = Words.option(command, "order").orElse(name.lower().equals("stoch_simul") ? "2" : "1");
        if (!deterministic && !order.equals("1")) {
            out.note(Diagnostic.warning(
                    name.place(),
                    "the file asks for order " + order + ", and is solved at first order, so risk moves no mean"));
        }
        if (name.lower().equals("estimation")) {
            out.note(
                    Diagnostic.warning(
                            name.place(),
                            "`estimation` is not run, and no `mode_file` is read; the parameters are the starting values of `estimated_params`"));
            estimated.forEach(this::start);
        }
        out.note(Diagnostic.note(
                name.place(),
                "the file is read as far as this " + Wording.quote(name.text())
                        + (skipped.isEmpty() ? "" : ", passing over " + Wording.quotedList(skipped))));
    }

    /** Its starting value, or else its prior's mean, unless the file asks for its calibration. */
    private void start(List<Word> entry) {
        List<List<Word>> fields = Words.split(entry);
        Word first = entry.get(0);
        int named = first.lower().equals("corr") ? 2 : 1;
        int prior = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).size() == 1
                        && fields.get(i).get(0).lower().matches("\\w+_pdf"))
                .findFirst()
                .orElse(-1);
        boolean stated =
                named < fields.size() && named != prior && !fields.get(named).isEmpty();
        int field = stated ? named : prior < 0 || calibrated ? fields.size() : prior + 1;
        if (field < fields.size() && !fields.get(field).isEmpty()) {
            double value = symbols.value(fields.get(field), first.place(), Map.of());
            Function<Integer, String> shock =
                    index -> symbols.require(fields.get(index).stream().reduce(first, (a, b) -> b), Symbols.Kind.SHOCK);
            switch (first.lower()) {
                case "stderr" -> shocks.deviations.put(shock.apply(0), value);
                case "corr" -> shocks.correlate(shock.apply(0), shock.apply(1), value);
                default -> symbols.values.put(symbols.require(first, Symbols.Kind.PARAMETER), value);
            }
        }
    }
}
