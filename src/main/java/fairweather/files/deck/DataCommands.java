package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The commands that change values in memory, and nothing else. */
final class DataCommands {
    private static final Pattern CHANGE = Pattern.compile("SAMEVALUE?|(CHG|ADD)(SAME|DIF)(A(BS?)?|P(CT?)?)|;");

    private final Memory memory;
    private boolean annualRates;

    DataCommands(Memory memory) {
        this.memory = memory;
    }

    /** Period by period if the variable depends on its own past. */
    void create(FormulaParser.Formula formula) {
        String variable = formula.variable().name();
        Span sample = memory.sample();
        References.forEachPart(formula.value(), part -> {
            if (part instanceof Expr.Name name) {
                memory.known(name.name(), name.place());
            }
        });
        double[] values = memory.evaluator().values(formula.value(), sample);
        if (References.contains(
                formula.value(),
                part -> part instanceof Expr.Name name && name.name().equals(variable) && name.lag() > 0)) {
            values = memory.get(variable).values(sample);
            for (int i = 0; i < values.length; i++) {
                values[i] = memory.evaluator().value(formula.value(), sample.get(i));
                memory.put(variable, values, formula.variable().place());
            }
        }
        memory.put(variable, values, formula.variable().place());
    }

    /** K(t) = I(t) + (1 − ρ)K(t − 1), forwards and backwards from a benchmark. Returns the stock's name. */
    String capital(Command command) {
        Span sample = memory.sample();
        Command.Option flow = command.required("I");
        Command.Option date = command.required("BENCHPER");
        double[] investment =
                memory.get(memory.known(flow.value(), flow.place())).values(sample);
        Period benchmark = Notation.period(date.value(), sample.frequency(), date.place());
        if (!sample.contains(benchmark)) {
            throw new BadInputException(date.place(), "the benchmark lies outside the sample in effect, " + sample);
        }
        double survival = 1 - number(command.required("DEPRATE"));
        int at = benchmark.since(sample.first());
        double[] stock = new double[sample.length()];
        stock[at] = number(command.required("BENCHVAL"));
        for (int i = at + 1; i < stock.length; i++) {
            stock[i] = investment[i] + survival * stock[i - 1];
        }
        for (int i = at; i > 0; i--) {
            stock[i - 1] = (stock[i] - investment[i]) / survival;
        }
        String name = Notation.name(
                command.required("K").value(), command.required("K").place());
        memory.put(name, stock, command.place());
        return name;
    }

    private static double number(Command.Option option) {
        return Notation.number(option.value(), option::place);
    }

    /** Holds variables at their values in the period before the sample. */
    void extrapolate(Command command) {
        Span sample = memory.sample();
        List<String> names = command.option("VARIABLE")
                .filter(option -> !option.value().equalsIgnoreCase("ALL"))
                .map(option -> List.of(memory.known(option.value(), option.place())))
                .orElse(List.copyOf(memory.names()));
        names.forEach(name -> memory.put(
                name,
                Vectors.filled(
                        sample.length(), memory.get(name).get(sample.first().plus(-1))),
                command.place()));
    }

    void setUpChanges(Command command) {
        command.option("MCMODEL").ifPresent(option -> {
            throw new BadInputException(
                    option.place(), "`MCMODEL`, which mixes annual and quarterly data, is not supported");
        });
        annualRates = command.option("ANNUALRATE").isPresent()
                || (annualRates && command.option("-ANNUALRATE").isEmpty());
    }

    /** CHANGEVAR. As in the program, an entry with no option has that of the entry before it. */
    void change(Command command, DeckText text) {
        String option = ";";
        while (true) {
            Command entry =
                    text.nextLine().orElseThrow(() -> command.fault("this list has no line with a `;` to end it"));
            if (entry.text().startsWith(";")) {
                text.unread(entry, 1);
                return;
            }
            String[] words = entry.text()
                    .replace(";", " ; ")
                    .strip()
                    .toUpperCase(Locale.ROOT)
                    .split("\\s+", -1);
            String name = memory.known(words[0], entry.place());
            option = words.length > 1 ? words[1] : option;
            if (!CHANGE.matcher(option).matches()) {
                throw entry.fault(Wording.quote(option)
                        + " is not an option of `CHANGEVAR`, as `CHGSAMEPCT`, `ADDDIFABS` and `SAMEVALUE` are");
            }
            int periods = memory.sample().length();
            double[] amounts = option.contains("SAME")
                    ? Vectors.filled(periods, values(1, entry, text)[0])
                    : values(periods, entry, text);
            memory.put(name, changed(memory.get(name), option, amounts), entry.place());
        }
    }

    private double[] changed(Series old, String option, double[] amounts) {
        Span sample = memory.sample();
        boolean cumulative = option.startsWith("CHG");
        if (!cumulative && !option.startsWith("ADD")) {
            return Arrays.stream(amounts).map(Notation::observation).toArray();
        }
        double power = annualRates && cumulative ? 1.0 / sample.frequency().periodsPerYear() : 1;
        double[] values = old.values(sample);
        for (int i = 0; i < values.length; i++) {
            double from =
                    !cumulative ? values[i] : i == 0 ? old.get(sample.first().plus(-1)) : values[i - 1];
            values[i] = option.matches(".*P(CT?)?") ? from * Math.pow(1 + amounts[i], power) : from + amounts[i];
        }
        return values;
    }

    /** So many numbers, one to a line. */
    static double[] values(int count, Command owner, DeckText text) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            Command line = text.nextLine()
                    .filter(next -> next.text().matches("[-+.\\d].*"))
                    .orElseThrow(() ->
                            owner.fault("this needs " + Wording.count(count, "number") + " after it, one to a line"));
            values[i] = Notation.number(line.name(), line::place);
        }
        return values;
    }
}
