package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The subcommands of LOADDATA: SMPL, LOAD and END. */
public final class LoadData {
    private static final Pattern FIRST_COMMAND =
            Pattern.compile("(?is)\\s*+(@[^\\n]*+\\s*+)*+SMPL\\s++\\d[\\d.]*+\\s++\\d[\\d.]*+\\s*+;");

    private final DeckText text;
    private final Memory memory;
    private final Set<String> loaded = new LinkedHashSet<>();

    private LoadData(DeckText text, Memory memory) {
        this.text = text;
        this.memory = memory;
    }

    /** Whether the text is a data file that says what periods it covers. */
    public static boolean isDataFile(String content) {
        return FIRST_COMMAND.matcher(content).lookingAt();
    }

    /** Reads such a file without its deck. */
    public static Dataset readAlone(String source, String content) {
        List<Span> samples = new ArrayList<>();
        DeckText scan = new DeckText(source, content);
        for (Optional<Command> line = scan.nextLine(); line.isPresent(); line = scan.nextLine()) {
            if (line.get().name().equals("SMPL")) {
                scan.unread(line.get(), 0);
                Command smpl = scan.nextCommand().orElseThrow();
                samples.add(Notation.span(
                        smpl,
                        samples.isEmpty()
                                ? Notation.frequencyOf(smpl.options().get(0).key())
                                : samples.get(0).frequency()));
            }
        }
        Place file = Place.of(source);
        Memory memory = new Memory(
                samples.stream()
                        .reduce(Span::hull)
                        .orElseThrow(() -> new BadInputException(file, "the file has no `SMPL`")),
                file);
        if (run(new DeckText(source, content), memory).isEmpty()) {
            throw new BadInputException(file, "the file loads no series");
        }
        return Dataset.of(memory.snapshot());
    }

    /** Reads up to END, and returns the variables that were loaded. */
    static Set<String> run(DeckText text, Memory memory) {
        LoadData reader = new LoadData(text, memory);
        for (Optional<Command> next = text.nextCommand();
                next.isPresent() && !next.get().name().equals("END");
                next = text.nextCommand()) {
            Command command = next.get();
            switch (command.name()) {
                case "SMPL" -> memory.setSample(command);
                case "LOAD" -> reader.load(command);
                default ->
                    throw command.fault(
                            "expected `SMPL`, `LOAD` or `END` among data, but found " + Wording.quote(command.name()));
            }
        }
        return reader.loaded;
    }

    /** The values come period by period, with one for each variable named. */
    private void load(Command command) {
        command.option("FORMAT").ifPresent(format -> {
            throw new BadInputException(
                    format.place(),
                    "`LOAD FORMAT` is not supported; remove it and its format line, and put spaces between the numbers");
        });
        List<String> names = command.options().stream()
                .filter(option -> !option.key().equals("NOFORMAT"))
                .map(option -> Notation.name(option.key(), option.place()))
                .toList();
        if (names.isEmpty()) {
            return;
        }
        Span sample = memory.sample();
        names.forEach(name -> memory.put(name, new double[0], command.place()));
        double[][] columns =
                names.stream().map(name -> memory.get(name).values(sample)).toArray(double[][]::new);
        ValueList values = new ValueList(columns, command);
        for (boolean ended = false; !ended; ) {
            ended = values.read(
                    text.nextLine()
                            .orElseThrow(() -> command.fault(
                                    "the values of " + Wording.quotedList(names) + " have no 'END' after them")),
                    text);
        }
        if (values.count != (long) names.size() * sample.length()) {
            throw command.fault("%s has %s, but %s needs %s"
                    .formatted(
                            Wording.quotedList(names),
                            Wording.count(values.count, "value"),
                            sample,
                            names.size() * sample.length()));
        }
        for (int i = 0; i < columns.length; i++) {
            memory.put(names.get(i), columns[i], command.place());
        }
        loaded.addAll(names);
    }

    /** Fortran's free format: {@code 3*0} repeats, and nothing between two commas keeps the old value. */
    private static final class ValueList {
        private final double[][] columns;
        private final Command load;
        private long count;
        private boolean afterComma = true;

        ValueList(double[][] columns, Command load) {
            this.columns = columns;
            this.load = load;
        }

        /** Returns whether the line ends the list. */
        boolean read(Command line, DeckText text) {
            String content = line.text();
            for (int at = 0; at < content.length(); ) {
                char next = content.charAt(at);
                int end = at + 1;
                if (next == ',') {
                    count += afterComma ? 1 : 0;
                    afterComma = true;
                } else if (content.regionMatches(true, at + 1, "END", 0, 3) && "'‘’".indexOf(next) >= 0) {
                    text.unread(line, Math.min(content.length(), at + "'END'".length()));
                    return true;
                } else if (next > ' ') {
                    while (end < content.length() && content.charAt(end) > ' ' && content.charAt(end) != ',') {
                        end++;
                    }
                    add(content.substring(at, end), line, at);
                }
                at = end;
            }
            return false;
        }

        private void add(String word, Command line, int offset) {
            if (word.equalsIgnoreCase("LOAD") || word.equalsIgnoreCase("END;")) {
                throw load.fault("these values have no 'END' after them");
            }
            int star = word.indexOf('*');
            boolean repeated = star > 0 && word.substring(0, star).matches("\\d{1,6}");
            double value = Notation.observation(Notation.number(
                    repeated ? word.substring(star + 1) : word, () -> line.place(offset, word.length())));
            long end = count + (repeated ? Integer.parseInt(word.substring(0, star)) : 1);
            for (; count < end && count / columns.length < columns[0].length; count++) {
                columns[(int) (count % columns.length)][(int) (count / columns.length)] = value;
            }
            count = end;
            afterComma = false;
        }
    }
}
