package fairweather.cli;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.progress.ProgressListener;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Where a command's output goes.
 *
 * @param interactive whether a person is watching, so that progress is worth showing
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(200);
    private static final int PROGRESS_WIDTH = 60;

    /** The process's own. Files and pipes get UTF-8, and a console its own character set. */
    @SuppressWarnings("SystemConsoleNull") // It may be null on Java 17, and isTerminal covers later versions.
    public static Terminal system() {
        Console console = System.console();
        boolean interactive = console != null && isTerminal(console);
        Charset charset = console != null && interactive ? console.charset() : StandardCharsets.UTF_8;
        return new Terminal(writer(FileDescriptor.out, charset), writer(FileDescriptor.err, charset), interactive);
    }

    /** From Java 22 there may be a console even when output is redirected, and a new method tells. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
        Writer writer = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), charset));
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(writer)
                : new PrintWriter(writer) {
                    @Override
                    public void write(String text, int offset, int length) {
                        String plain = text.substring(offset, offset + length)
                                .replace('–', '-')
                                .replace('−', '-')
                                .replace("χ", "chi");
                        super.write(plain, 0, plain.length());
                    }
                };
    }

    void print(List<Diagnostic> diagnostics) {
        diagnostics.forEach(err::println);
        err.flush();
    }

    /** A line that counts the units done, and is wiped at the end. */
    <S> ProgressListener<S> progress(String unit) {
        if (!interactive) {
            return ProgressListener.none();
        }
        ProgressListener<String> line = ProgressListener.every(
                PROGRESS_INTERVAL, text -> err.append('\r').append(text).flush());
        return (done, total, snapshot) -> {
            line.advanced(done, total, () -> String.format(Locale.ROOT, "%,d of %s", done, Wording.count(total, unit)));
            if (done == total) {
                err.append('\r').append(" ".repeat(PROGRESS_WIDTH)).append('\r').flush();
            }
        };
    }

    /** The same line, for work that is only counted. */
    ProgressListener<String> counter(String unit) {
        ProgressListener<String> line = progress(unit);
        return new ProgressListener<>() {
            @Override
            public void advanced(long done, long total, Supplier<String> snapshot) {
                line.advanced(done, total, snapshot);
            }

            @Override
            public void counted(long done, long total) {
                advanced(done, total, () -> "");
            }
        };
    }
}
