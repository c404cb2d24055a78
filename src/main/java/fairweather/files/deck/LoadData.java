package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.series.Dataset;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The subcommands of LOADDATA: SMPL, LOAD and END. */
public final class LoadData {
    private static final Pattern FIRST_COMMAND =
            Pattern.compile("(?is)\\s*+(@[^\\n]*+\\s*+)*+SMPL\\s++\\d[\\d.]*+\\s++\\d[\\d.]*+\\s*+;");
    private static final Pattern END = Pattern.compile("(?i)['\"‘’]END['\"‘’]|END(?![^\\s,])");

    private final Memory memory;
    /** It stays in effect from one file to the next. */
    private Optional<FixedFormat> format = Optional.empty();

    LoadData(Memory memory) {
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
                smpl.options().stream()
                        .findFirst()
                        .ifPresent(first -> samples.add(Notation.span(
                                smpl,
                                samples.isEmpty()
                                        ? Notation.frequencyOf(first.key())
                                        : samples.get(0).frequency(),
                                0)));
            }
        }
        Place file = Place.of(source);
        Memory memory = new Memory(
                samples.stream()
                        .reduce(Span::hull)
                        .orElseThrow(() -> new BadInputException(file, "the file has no `SMPL`")),
                0,
                new Names(Integer.MAX_VALUE),
                file);
        if (new LoadData(memory).run(new DeckText(source, content)).isEmpty()) {
            throw new BadInputException(file, "the file loads no series");
        }
        return Dataset.of(memory.snapshot());
    }

    /** Reads up to END, and returns the variables that were loaded. */
    Set<String> run(DeckText text) {
        Set<String> loaded = new HashSet<>();
        for (Optional<Command> next = text.nextCommand();
                next.isPresent() && !next.get().name().equals("END");
                next = text.nextCommand()) {
            Command command = next.get();
            switch (command.name()) {
                case "SMPL" -> memory.setSample(command);
                case "LOAD" -> loaded.addAll(load(command, text));
                default ->
                    throw command.fault(
                            "expected `SMPL`, `LOAD` or `END` among data, but found " + Wording.quote(command.name()));
            }
        }
        // The program ends LOADDATA by copying all of Y to YY.
        memory.acceptPredictions(memory.space());
        return loaded;
    }

    /** The values come period by period, with one for each variable named. */
    private List<String> load(Command command, DeckText text) {
        List<String> names = new ArrayList<>();
        for (Command.Option option : command.options()) {
            switch (option.key()) {
                case "FORMAT" ->
                    format = Optional.of(new FixedFormat(
                            text.rawLine().orElseThrow(() -> command.fault("the format must be on the next line"))));
                case "NOFORMAT" -> format = Optional.empty();
                default ->
                    names.add(memory.names.declare(memory.names.listed(option.key(), option.place()), option.place()));
            }
        }
        if (names.isEmpty()) {
            return names;
        }
        Span sample = memory.sample();
        names.stream()
                .filter(name -> !memory.has(name))
                .forEach(name -> memory.put(name, new double[0], Memory.Origin.LOADED, command.place()));
        double[][] columns =
                names.stream().map(name -> memory.get(name).values(sample)).toArray(double[][]::new);
        ValueList values = new ValueList(columns, command);
        format.ifPresent(fixed -> Arrays.stream(fixed.read(names.size() * sample.length(), command, text))
                .forEach(value -> values.add(value, 1)));
        Optional<Command> early = text.rest().filter(rest -> rest.text().matches("[-+.\\d].*"));
        early.ifPresent(rest -> {
            text.dropRest();
            text.warn(
                    rest.place(),
                    "these values are read here, but the Fair-Parke program needs them to start on the next line");
        });
        for (boolean ended = early.isPresent() && values.read(early.get(), text); !ended; ) {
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
            memory.put(names.get(i), columns[i], Memory.Origin.LOADED, command.place());
        }
        return names;
    }

    /** Fortran's free format: {@code 3*0} repeats, and {@code 3*} or nothing between two commas keeps old values. */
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
            char[] content = line.text().toCharArray();
            for (int at = 0; at < content.length; ) {
                char next = content[at];
                int end = at + 1;
                if (next == ',') {
                    count += afterComma ? 1 : 0;
                    afterComma = true;
                } else if (next > ' ') {
                    if ((next > '9' || next < '+') && endsAt(line, at, text)) {
                        return true;
                    }
                    while (end < content.length && content[end] > ' ' && content[end] != ',') {
                        end++;
                    }
                    add(Notation.shortNumber(content, at, end), line, at, end);
                }
                at = end;
            }
            return false;
        }

        /** The rest of the line is a remark, unless it is plainly a command. */
        private static boolean endsAt(Command line, int at, DeckText text) {
            Matcher end = END.matcher(line.text()).region(at, line.text().length());
            if (!end.lookingAt()) {
                return false;
            }
            if (line.text().substring(end.end()).matches("(?i)[\\s;]*+(END|LOAD|SMPL)\\b.*;.*")) {
                text.unread(line, end.end());
                text.warn(
                        line.place(at, end.end() - at),
                        "the command after this is run here, but the Fair-Parke program needs it on a line of its own");
            }
            return true;
        }

        private void add(double plain, Command line, int from, int to) {
            if (Double.isNaN(plain)) {
                add(line.text().substring(from, to), line, from);
            } else {
                add(plain, 1);
            }
            afterComma = false;
        }

        private void add(String word, Command line, int offset) {
            if (word.equalsIgnoreCase("LOAD") || word.equalsIgnoreCase("END;")) {
                throw load.fault("these values have no 'END' after them");
            }
            int star = word.indexOf('*');
            boolean repeated = star > 0 && word.substring(0, star).matches("\\d{1,6}");
            int times = repeated ? Integer.parseInt(word.substring(0, star)) : 1;
            if (repeated && star == word.length() - 1) {
                count += times;
            } else {
                add(
                        Notation.number(
                                repeated ? word.substring(star + 1) : word, () -> line.place(offset, word.length())),
                        times);
            }
        }

        void add(double value, int times) {
            long end = count + times;
            for (; count < end && count / columns.length < columns[0].length; count++) {
                columns[(int) (count % columns.length)][(int) (count / columns.length)] = value;
            }
            count = end;
        }
    }
}
