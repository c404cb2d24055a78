package fairweather.testing;

import static java.util.stream.Collectors.joining;

import fairweather.language.StatementPrinter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The Philadelphia Fed's vintages, and the sample us-today under their names. */
public final class Philadelphia {

    private Philadelphia() {}

    /** Writes the model, with these statements for its events and shown series. */
    public static Path model(Path folder, String questions) {
        String vintages = Stream.of("routputMvQd", "employMvMd", "rucQvMd", "iptMvMd", "hstartsMvMd")
                .map(name -> quoted(name + ".xlsx"))
                .collect(joining(", "));
        return Fixtures.write(
                folder,
                "m.model",
                Fixtures.text(Fixtures.SAMPLES.resolve("us-today.model"))
                                .replaceAll("(?m)^(data|event|show| +sample) .*\\n", "")
                                .replace("payems", "employ")
                                .replace("unrate", "ruc")
                                .replace("indpro", "ipt")
                                .replace("houst", "hstarts")
                                .replace("gdpc1", "routput")
                        + "vintages " + vintages + "\ndata " + quoted("rates.csv")
                        + "\npublished employ 10, ipt 18, hstarts 20\nsample 1955Q1..\n" + questions);
    }

    private static String quoted(String name) {
        return StatementPrinter.quoted(
                Fixtures.outside("real-time/" + name).toAbsolutePath().toString());
    }
}
