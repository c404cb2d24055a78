package fairweather.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fairweather.cli.Commands;
import fairweather.cli.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = words(List.of(arguments)).toArray(String[]::new);
        int status = Commands.run(new Terminal(new PrintWriter(out), new PrintWriter(err), false), words);
        return new Run(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, and reads one of its tables. */
    public static List<Row> table(String name, Object... arguments) {
        return Row.parse(of(Stream.concat(Arrays.stream(arguments), Stream.of("--table", name))
                        .toArray())
                .succeeded()
                .out());
    }

    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** It ended with this status and a message that has each of these parts, but no stack trace. */
    public void refused(int expectedStatus, String... parts) {
        assertThat(err).contains(parts).doesNotContain("\tat ", "Exception", "fault of its own");
        assertThat(status).as(err).isEqualTo(expectedStatus);
    }

    /** Lists within lists are flattened. */
    public static Stream<String> words(Object argument) {
        return argument instanceof List<?> list ? list.stream().flatMap(Run::words) : Stream.of(argument.toString());
    }
}
