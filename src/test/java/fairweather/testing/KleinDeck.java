package fairweather.testing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;

/** Klein's Model I as a Fair-Parke deck, with the traps of the real ones. */
public final class KleinDeck {
    private static final String KLEIN = """
            KLEIN'S MODEL I
            SPACE YEAR FIRSTPER=1920
              LASTPER=1945;
            SETUPEST ALT2SLS
            @ The line above lacks its semicolon, and swallows the next command.
            SMPL 1930 1931;
            LOADDATA FILE=KLEIN.DAT;
            CREATE ONE=1;
            CAPITAL I=ONE K=A BENCHPER=1931 BENCHVAL=0. DEPRATE=0.;
            GENR W=WP+WG;
            EQ 1 C ONE P P(-1) W FSR ONE G T WG A P(-1) K(-1) X(-1);
            EQ 2 I ONE P P(-1) G FSR ONE G;
            MODEQ 2 K(-1) - G FSR T WG A P(-1) K(-1) X(-1);
            EQ 3 WP ONE X X(-1) A;
            EQ 3 FSR ONE G T WG A
              P(-1) K(-1) X(-1);
            IDENT X=C+I+G; IDENT P=X-T-WP;
            IDENT K=K(-1)+I;
            SMPL 1921 1941;
            2SLS; EST 1,2-3 PLOT=0; END;
            SOLVE DYNAMIC FILEVAR=KEYBOARD;
            X
            ;
            """;

    private KleinDeck() {}

    /** Writes it with its data, and with more commands at its end. */
    public static Path write(Path folder, String more) {
        StringBuilder data = new StringBuilder("SMPL 1920 1941;\r\n");
        Fixtures.klein()
                .asMap()
                .forEach((name, series) -> data.append("LOAD %s;\r\n%s\r\n'END'\r\n"
                        .formatted(
                                name,
                                Arrays.stream(series.values())
                                        .mapToObj(value -> Double.isNaN(value) ? "-99." : value + "D0")
                                        .collect(joining(" ")))));
        Fixtures.write(folder, "klein.dat", data + "END;\r\n\u001a");
        return Fixtures.write(folder, "job.inp", (KLEIN + more).replace("\n", "\r\n") + "\u001a");
    }
}
