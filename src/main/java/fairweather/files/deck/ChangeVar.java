package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.numerics.Vectors;
import fairweather.series.Frequency;
import fairweather.series.Series;
import fairweather.series.Span;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The CHANGEVAR command. */
final class ChangeVar {
    private static final String EACH_VALUE = ";";
    /** The program reads eight letters of an option. */
    private static final Pattern OPTION = Pattern.compile(";.*|(SAMEVALU|(CHG|ADD)(SAME[AP]|DIF(AB|PC))).*");

    private final Memory memory;
    private final List<Diagnostic> notes;
    private boolean annualRates;
    /** An entry with no option has that of the entry before it, even in an earlier command. */
    private String option = EACH_VALUE;

    ChangeVar(Memory memory, List<Diagnostic> notes) {
        this.memory = memory;
        this.notes = notes;
    }

    void setUp(Command command) {
        annualRates = command.switched("ANNUALRATE", annualRates);
        if (annualRates && memory.space().frequency() != Frequency.QUARTERLY) {
            notes.add(
                    Diagnostic.warning(
                            command.place(),
                            "as in the Fair-Parke program, `ANNUALRATE` takes a fourth root, though these data are not quarterly"));
        }
    }

    void run(Command command, DeckText text) {
        while (true) {
            Command entry = Lists.line(command, text);
            List<String> words = entry.fields();
            option = words.size() > 1 ? words.get(1).toUpperCase(Locale.ROOT) : option;
            if (Lists.ends(entry, text)) {
                return;
            }
            if (!words.isEmpty() && !words.get(0).startsWith("@")) {
                change(entry, words.get(0), text);
            }
        }
    }

    private void change(Command entry, String word, DeckText text) {
        Place place = entry.place(entry.text().indexOf(word), word.length());
        if (word.contains(";")) {
            throw new BadInputException(place, "the Fair-Parke program needs a space between the name and the `;`");
        }
        String name = memory.names.known(memory.names.listed(word, place), place);
        if (word.contains("x") || word.contains("z")) {
            text.warn(
                    place,
                    "the Fair-Parke program misreads a small `x` or `z` in this list, and would not change "
                            + Wording.quote(name) + "; write it in capitals");
        }
        if (!OPTION.matcher(option).matches()) {
            throw new BadInputException(
                    place,
                    Wording.quote(option)
                            + " is not an option of `CHANGEVAR`, as `CHGSAMEPCT`, `ADDDIFABS` and `SAMEVALUE` are");
        }
        int periods = memory.sample().length();
        double[] amounts = option.contains("SAME")
                ? Vectors.filled(periods, Lists.numbers(1, entry, text)[0])
                : Lists.numbers(periods, entry, text);
        double[] values =
                option.startsWith("CHG") || option.startsWith("ADD") ? changed(memory.get(name), amounts) : amounts;
        if (!Vectors.allFinite(values)) {
            notes.add(DataCommands.fromMissing(name, place));
        }
        memory.put(name, values, Memory.Origin.SET, place);
    }

    private double[] changed(Series old, double[] amounts) {
        Span sample = memory.sample();
        boolean cumulative = option.startsWith("CHG");
        boolean percent = option.startsWith("SAMEP", 3) || option.startsWith("DIFP", 3);
        double[] values = old.values(sample);
        for (int i = 0; i < values.length; i++) {
            double from =
                    !cumulative ? values[i] : i == 0 ? old.get(sample.first().plus(-1)) : values[i - 1];
            values[i] = percent ? from * Math.pow(1 + amounts[i], annualRates ? 0.25 : 1) : from + amounts[i];
        }
        return values;
    }
}
