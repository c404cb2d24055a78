package fairweather.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairweather.application.Loader;
import fairweather.diagnostics.BadInputException;
import fairweather.files.Location;
import fairweather.files.data.DataFiles;
import fairweather.files.project.ProjectFile;
import fairweather.testing.Fixtures;
import fairweather.testing.Foreign;
import fairweather.testing.KleinDeck;
import fairweather.testing.Mutations;
import fairweather.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any input gives a result or a clear message. For a long search, add {@code -Dfuzz=20000}. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz", 150);

    @TempDir
    Path folder;

    @BeforeEach
    void copyData() throws IOException {
        for (String name : List.of("klein.csv", "nelson-plosser.csv", "klein.model")) {
            Files.copy(Fixtures.SAMPLES.resolve(name), folder.resolve(name));
        }
    }

    private void fuzz(String name, String text, Function<Path, List<Object>> command) {
        Run.of(command.apply(Fixtures.write(folder, name, text))).succeeded();
        Map<String, String> faults = new TreeMap<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Path file = Fixtures.write(folder, name, Mutations.of(text, new Random(seed * 7919L)));
            Run run = Assertions.assertTimeoutPreemptively(
                    Duration.ofMinutes(1), () -> Run.of(command.apply(file)), name + " hangs with seed " + seed);
            String round = "seed " + seed;
            run.err()
                    .lines()
                    .filter(line -> line.contains("fault of its own") || line.contains("not enough memory"))
                    .findFirst()
                    .ifPresent(line -> faults.computeIfAbsent(
                            line.replaceAll("\\d+", "N"),
                            unused -> round
                                    + Run.of(command.apply(file), "--debug")
                                            .err()
                                            .lines()
                                            .filter(one -> one.contains("at fairweather"))
                                            .limit(3)
                                            .toList()));
            assertThat(run.status() == 0 || run.err().contains("error: "))
                    .as(round)
                    .isTrue();
        }
        assertThat(faults).isEmpty();
    }

    private static String withoutComments(String text) {
        return text.replaceAll("#.*", "").replaceAll("\n\n+", "\n");
    }

    @Test
    void models() {
        String more =
                "series z = movavg(x, 2)\nparameter h = 2\nexogenous g: level\nscenario s\n set g = 1.1*g in 1938..1939\n adjust c by h in 1940\nevent E = at(z, 2) > 1 given any(if(g > 1, dlog(x), 0) < 1)\n";
        fuzz(
                "m.model",
                withoutComments(Fixtures.text(Fixtures.SAMPLES.resolve("klein.model"))) + more,
                file -> List.of("simulate", file, "--trials=20", "--scenario=s", "--threads=1"));
    }

    @Test
    void stateSpaceModels() {
        String text =
                "data \"nelson-plosser.csv\"\nsample 1940..1960\nwindow 1961..1963\ncoefficients a = 0.5 >= -1 <= 1, s >= 0\nshocks u, e\nstate m = m(-1) + 0.1*u(-1)\nstate x = a*x(-2) + u\nsignal du: diff(ur) = m + x + 0.01*cpi + s*e\nevent up = any(ur > 7)\n";
        fuzz("m.model", text, file -> List.of("state-space", file, "--trials=20", "--starts=1", "--sources=uce"));
    }

    @Test
    void decks() {
        Path deck = KleinDeck.write(
                folder,
                "SMPL 1942 1943; EXTRAPOLATE; CHANGEVAR;\nG CHGSAMEPCT\n.5\n;\nEXOGENOUS VARIABLE=I;\nCREATE Z=COEF(1,1)*LOG(X(-1))**2;\n");
        String text = Fixtures.text(deck);
        fuzz("klein.dat", Fixtures.text(folder.resolve("klein.dat")), file -> List.of("solve", deck, "--horizon=2"));
        KleinDeck.write(folder, "");
        fuzz("job.inp", text, file -> List.of("solve", file, "--horizon=2"));
    }

    @Test
    void otherProgramsModels() {
        Foreign.writeBaseline(folder);
        fuzz("model.xml", Foreign.FRBUS, file -> List.of("solve", file));
        fuzz(
                "w.wf2",
                Foreign.WORKFILE,
                file -> List.of("simulate", file, "--trials=20", "--scenario=more", "--threads=1"));
        Function<Path, List<Object>> onKlein =
                file -> List.of("solve", file, "--data", folder.resolve("klein.csv"), "--from=1938", "--horizon=2");
        fuzz("m.mdl", Fixtures.text(Fixtures.REFERENCE.resolve("bimets/klein.mdl")), onKlein);
        fuzz(
                "m.txt",
                "dlog(c) = 0.5*@pch(x(-1)) + @trend(1930)/1e4 + [AR(1)=0.2]\n@add(v) c g\n@innov c 0.1\n@identity x = @recode(@date > @dateval(\"1930\") and c > 0, c, -1^2) + @elem(i, 1930) + d(t, 1, 2) + @mean(p, \"1925 1930\")\n",
                onKlein);
        fuzz(
                "m.model",
                "include \"klein.model\"\ntrack 1938..\nhistory 1939\nseries z = at(x, 1930)\nequation q = a*z + b\n coefficients a = 1, b = 2\n covariance 1, 0.5, 1\n std 2\n",
                file -> List.of("simulate", file, "--trials=20", "--show=q"));
    }

    @Test
    void binaryWorkfiles() throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.outside("eviews/Simple.wf1"));
        Random random = new Random(1);
        for (int round = 0; round < 4 * ROUNDS; round++) {
            byte[] bytes = round % 10 == 0 ? Arrays.copyOf(whole, 30 + random.nextInt(whole.length)) : whole.clone();
            random.ints(6, 21, Math.min(bytes.length, round % 2 == 0 ? 2400 : 500))
                    .forEach(at -> bytes[at] = (byte) random.nextInt());
            assertThat(Run.of("data", Files.write(folder.resolve("w.wf1"), bytes))
                            .status())
                    .as("round %s", round)
                    .isIn(0, 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-114.dta", "panel.dta"})
    void stataFiles(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/agencies", name));
        Random random = new Random(1);
        for (int round = 0; round < 4 * ROUNDS; round++) {
            byte[] bytes = round % 10 == 0 ? Arrays.copyOf(whole, 13 + random.nextInt(whole.length)) : whole.clone();
            random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            assertReadOrRefused(Files.write(folder.resolve(name), bytes), round);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void archives(boolean zip) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = zip ? new ZipOutputStream(packed) : new GZIPOutputStream(packed)) {
            if (out instanceof ZipOutputStream archive) {
                archive.putNextEntry(new ZipEntry("a.csv"));
            }
            out.write(Files.readAllBytes(Fixtures.SAMPLES.resolve("klein.csv")));
        }
        byte[] whole = packed.toByteArray();
        Random random = new Random(1);
        for (int round = 0; round < 4 * ROUNDS; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 10 == 0 ? 5 + random.nextInt(whole.length) : whole.length);
            random.ints(2, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            assertReadOrRefused(Files.write(folder.resolve("packed"), bytes), round);
        }
    }

    private static void assertReadOrRefused(Path file, int round) {
        assertThat(Optional.ofNullable(catchThrowable(() -> DataFiles.read(Location.of(file))))
                        .filter(thrown -> !(thrown instanceof BadInputException)))
                .as("round %s", round)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<gretldata frequency=\"4\" startobs=\"1990:4\" type=\"time-series\">\n<variable name=\"y\"/>\n<observations count=\"2\">\n<obs>1</obs>\n<obs>NA</obs>\n</observations></gretldata>\n",
                "Prices, all\n       US        UK\nYear   a    b    a    b\n1990   1    2    3    4\n1991        2    -    4\n",
                "Land,Jahr,Monat,x,y\nA,令和2年,1月,1,2\n,,2月,3,4\nB,2020,1月,5,6\n,,2月,7,8\n",
                "item    1990  1991\nReal GDP   1     2\nb              3\n"
            })
    void layouts(String text) {
        assertThat(Fixtures.data(Fixtures.write(folder, "a.txt", text)).names()).isNotEmpty();
        for (int seed = 0; seed < ROUNDS; seed++) {
            assertReadOrRefused(Fixtures.write(folder, "a.txt", Mutations.of(text, new Random(seed * 7919L))), seed);
        }
    }

    @Test
    void periodsAndNumbers() {
        fuzz(
                "a.csv",
                "Title\n\ndate;a;b\n31.03.1990;1.234,5;2%\n30.06.1990;−3,1;NA\n30.09.1990;4 p;5\n",
                file -> List.of("data", file, "--frequency=annual"));
        fuzz("b.csv", "name,1990Q1,1990Q2,1990Q3\nx,\"1,200.5\",2,..\ny,4,5,6\n", file -> List.of("data", file));
        fuzz(
                "c.csv",
                "KEY,TIME_PERIOD,OBS_VALUE\nx,1990-01,1\nx,1990-02,2\ny,1990-01,3e2\n",
                file -> List.of("data", file));
        fuzz("d.csv", "year,quarter,x\n1990,1,1\n1990,2,2\n1990,3,3\n", file -> List.of("data", file));
    }

    /** Projects are read and loaded but not run, since a valid one may ask for hours of work. */
    @Test
    void projects() throws IOException {
        String text = Fixtures.text(Fixtures.FORMAT_1);
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            Path file = Fixtures.write(folder, "p.fairweather", Mutations.of(text, new Random(seed * 7919L)));
            Throwable failure = catchThrowable(() -> Loader.load(ProjectFile.read(Location.of(file))));
            assertThat(Optional.ofNullable(failure).filter(thrown -> !(thrown instanceof BadInputException)))
                    .as("seed %s", seed)
                    .isEmpty();
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).as("opening writes nothing").hasSize(4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --horizon=1000000",
                "simulate --trials=99999999999",
                "simulate --trials=0",
                "simulate --exogenous-lags=100000",
                "simulate --threads=100000",
                "backtest --from=0001 --to=9999",
                "forecast-test --holdout=1000..3000",
                "predictability --long=100000",
                "state-space --starts=100000"
            })
    void absurdSettingsAreRefused(String command) {
        Run.of(List.of(command.split(" ")), "sample:klein").refused(2, "error");
    }

    @Test
    void modelsThatLookAhead() {
        fuzz(
                "m.mod",
                "@#define n = 2\nvar p d; varexo e; parameters b r;\nb = 0.5; r = b + 0.3;\nmodel(linear);\n# k = @{n}*b;\np = b*p(+1) + k*d;\n@#if n > 1\nd = r*d(-1) + e;\n@#endif\nend;\ninitval; p = 0; end;\nshocks; var e; stderr 1; end;\nstoch_simul(order=1);\n",
                file -> List.of("impulses", file, "--periods=3"));
        fuzz(
                "m.model",
                "window 2030..2032\nexpectations path 9\nidentity p = max(0.5*p(+1) + d, -1) + steady(d)\nequation d = 0.8*d(-1)\n std 1\nscenario s\n adjust d by 1 in 2031\n announced 2030\n",
                file -> List.of("simulate", file, "--trials=5", "--scenario=s", "--threads=1"));
    }

    @Test
    void modelsInsideScripts() {
        Function<Path, List<Object>> onKlein =
                file -> List.of("solve", file, "--data", folder.resolve("klein.csv"), "--from=1938", "--horizon=2");
        fuzz(
                "m.prg",
                "model m\nm.append C: c = @nan(g, 0) + @during(\"1930m5 @last\") + (0 < t < 9) + @after(\"1931-02-03\")\nm.append @innov c 1\n",
                onKlein);
        fuzz(
                "m.R",
                "m = \"MODEL\nBEHAVIORAL > c\nTSRANGE 1923 1 1941 1\nEQ> c = a + b*p\nCOEFF> a b\nERROR> AUTO(1)\nIV> 1; g; t\nEND\"\n",
                onKlein);
    }

    @Test
    void fiscalQuartersWeeksAndVintages() {
        fuzz(
                "a.csv",
                "Year,Quarter,x\n2023-24,Q1,7\n2022-23,Q4,6\n,Q3,5\n",
                file -> List.of("data", file, "--fiscal-year=april"));
        fuzz("b.csv", "week,x\n2020-W52,1\n2020-W53,2\n2021-W01,3\n2021-W02,3\n", file -> List.of("data", file));
        Path model = Fixtures.write(folder, "v.model", "vintages \"v.csv\"\nidentity y = x(-1)\nexogenous x: fixed\n");
        fuzz(
                "v.csv",
                "series,realtime_start,realtime_end,date,value\nX,2020-05-01,2020-07-31,2020-01-01,1\nX,2020-08-01,9999-12-31,2020-01-01,2\nX,2020-08-01,9999-12-31,2020-04-01,3\n",
                file -> List.of("solve", model, "--horizon=1"));
    }
}
