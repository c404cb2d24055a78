package fairweather.bench;

import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;

/** One whole process. Its peak resident memory is known only on Linux. */
record Timed(double seconds, double megabytes) {
    static Timed jar(String heap, Object... arguments) throws Exception {
        return java("-Xmx" + heap, "-jar", "target/fairweather.jar", List.of(arguments));
    }

    static Timed java(Object... arguments) throws Exception {
        return of(new ProcessBuilder(
                        Run.words(List.of(Path.of(System.getProperty("java.home"), "bin", "java"), List.of(arguments)))
                                .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD));
    }

    static Timed of(ProcessBuilder builder) throws Exception {
        long start = System.nanoTime();
        Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        double peak = Double.NaN;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = peakOf(process).orElse(peak);
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException(builder.command() + " ended with status " + process.exitValue());
        }
        return new Timed((System.nanoTime() - start) / 1e9, peak);
    }

    static Timed median(List<Timed> runs) {
        return new Timed(middle(runs, Timed::seconds), middle(runs, Timed::megabytes));
    }

    private static double middle(List<Timed> runs, ToDoubleFunction<Timed> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    private static Optional<Double> peakOf(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .map(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst();
        } catch (IOException goneOrNotLinux) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s, %.0f MB", seconds, megabytes);
    }
}
