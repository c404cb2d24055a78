package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The commands that compute values in memory, and do nothing else. */
final class DataCommands {
    private final Memory memory;
    private final List<Diagnostic> notes;
    private boolean notedOverrun;

    DataCommands(Memory memory, List<Diagnostic> notes) {
        this.memory = memory;
        this.notes = notes;
    }

    /** Period by period if the variable depends on its own past. Where the result is missing, the old value stays. */
    void create(FormulaParser.Formula formula, ToDoubleFunction<Expr.Coefficient> coefficients) {
        Expr.Name variable = formula.variable();
        Span sample = memory.sample();
        Arithmetic arithmetic = new Arithmetic(memory, coefficients);
        boolean recursive = References.contains(
                formula.value(),
                part -> part instanceof Expr.Name name && name.name().equals(variable.name()) && name.lag() > 0);
        noteOverrun(formula.value());
        for (Span part : recursive
                ? sample.periods().stream().map(period -> Span.of(period, 1)).toList()
                : List.of(sample)) {
            double[] values = arithmetic.values(formula.value(), part);
            double[] old = memory.get(variable.name()).values(part);
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.isNaN(values[i]) ? old[i] : values[i];
            }
            memory.put(variable.name(), part.first(), values, Memory.Origin.SET, variable.place());
        }
        if (arithmetic.metNegativeBase()) {
            notes.add(
                    Diagnostic.warning(
                            variable.place(),
                            Wording.quote(variable)
                                    + " is not computed where `**` has a negative base, as in the Fair-Parke program; multiply instead"));
        }
    }

    /** The program keeps its variables end to end, and a formula does not stop at the end of one. */
    private void noteOverrun(Expr value) {
        Span space = memory.space();
        References.forEachPart(value, part -> {
            if (!notedOverrun
                    && part instanceof Expr.Name name
                    && name.lag() != 0
                    && !space.hull(memory.sample().shifted(-name.lag())).equals(space)) {
                List<String> order = List.copyOf(memory.series());
                int neighbour = order.indexOf(name.name()) - Integer.signum(name.lag());
                notedOverrun = neighbour >= 0
                        && neighbour < order.size()
                        && memory.get(order.get(neighbour)).has(name.lag() > 0 ? space.last() : space.first());
                if (notedOverrun) {
                    notes.add(
                            Diagnostic.note(
                                    name.place(),
                                    "a value from outside " + space
                                            + " is missing, here and below, as the User's Guide says; the Fair-Parke program takes another variable's instead"));
                }
            }
        });
    }

    /** K(t) = I(t) + (1 − ρ)K(t − 1), forwards and backwards from a benchmark. Returns the stock's name. */
    String capital(Command command) {
        Command.Option flow = command.optionOr("I", "I");
        Command.Option result = command.optionOr("K", "K");
        Series flows = memory.get(memory.names.known(flow.value(), flow.place()));
        Period benchmark = command.option("BENCHPER")
                .filter(option -> Notation.number(option) != 0)
                .map(memory::period)
                .orElse(memory.sample().first());
        Span span = memory.sample().hull(Span.of(benchmark, 1));
        if (!memory.sample().reachingBack(1).contains(benchmark)
                || !memory.space().contains(benchmark)) {
            throw new BadInputException(
                    command.required("BENCHPER").place(),
                    "the benchmark lies outside the sample in effect, " + memory.sample());
        }
        double[] investment = flows.values(span);
        double survival = 1 - command.number("DEPRATE", 0);
        int at = benchmark.since(span.first());
        double[] stock = new double[span.length()];
        stock[at] = command.number("BENCHVAL", 0);
        for (int i = at + 1; i < stock.length; i++) {
            stock[i] = investment[i] + survival * stock[i - 1];
        }
        for (int i = at; i > 0; i--) {
            stock[i - 1] = (stock[i] - investment[i]) / survival;
        }
        String name = memory.names.declare(result.value(), result.place());
        if (!Vectors.allFinite(stock)) {
            notes.add(fromMissing(name, command.place()));
        }
        memory.put(name, span.first(), stock, Memory.Origin.SET, command.place());
        return name;
    }

    static Diagnostic fromMissing(String name, Place place) {
        return Diagnostic.warning(
                place,
                Wording.quote(name)
                        + " is left missing where it is made from a missing value, which the Fair-Parke program takes for the number −99");
    }

    /** Holds variables at their values in the period before the sample. */
    void extrapolate(Command command) {
        Span sample = memory.sample();
        if (sample.first().equals(memory.space().first())) {
            throw command.fault("the sample starts at FIRSTPER, so there is no period before it to extrapolate from");
        }
        List<String> names = command.option("VARIABLE")
                .filter(option -> !option.value().equalsIgnoreCase("ALL"))
                .map(option -> List.of(memory.names.known(option.value(), option.place())))
                .orElse(List.copyOf(memory.series()));
        names.forEach(name -> memory.put(
                name,
                Vectors.filled(
                        sample.length(), memory.get(name).get(sample.first().plus(-1))),
                Memory.Origin.FILLED,
                command.place()));
    }

    /** SETSPA 60, the only cell of that table whose meaning is followed. */
    void setMissingCode(Command command) {
        List<Command.Option> words = command.options();
        if (words.size() != 2 || !words.get(0).key().equals("60")) {
            throw CommandKinds.unsupported(command);
        }
        double code = Notation.number(words.get(1).key(), words.get(1)::place);
        if (code != memory.missing()) {
            notes.add(
                    Diagnostic.warning(
                            command.place(),
                            "values that were never given stay missing here, but the Fair-Parke program takes them for the number −99 from now on"));
        }
        memory.setMissing(code);
    }
}
