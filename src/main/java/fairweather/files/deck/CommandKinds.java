package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import java.util.Set;
import java.util.stream.Stream;

/** The commands that are not run, and why. */
final class CommandKinds {
    private static final Set<String> ESTIMATORS = words("NLOLS NL2SLS");
    private static final Set<String> UNSUPPORTED = words("""
        COEF CREATEA CREATEZ CTC CTZZ DEVMEAN DO ENDDO FMLCF INTER ITYPE MAX NLEQ READCONSTR READDATA READFSR READIZ READJOB READMC SEAS SETS  XE""");
    /** Those that are run, and have no plain list of {@link Options}. */
    private static final Set<String> OWN_SYNTAX =
            words("CREATE EQ EXIT GENR IDENT KEYBOARD LHS MODEQ QUIT RETURN SETLA SETSPA SMPL");
    /** The cells of SETLA that only say what is printed. */
    private static final Set<String> PRINTING_CELLS = words("76 77 113 120 216 393 394 422 438 442");

    private CommandKinds() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    static boolean isCommand(String name) {
        return Options.commands().contains(name) || OWN_SYNTAX.contains(name);
    }

    /** Refuses a command that is unknown, or that would do what cannot be followed. */
    static void check(Command command) {
        String name = command.name();
        if (ESTIMATORS.contains(name)) {
            throw unknownEstimator(command);
        }
        if (UNSUPPORTED.contains(name)
                || (name.equals("SETLA")
                        && command.options().stream()
                                .limit(1)
                                .noneMatch(cell -> PRINTING_CELLS.contains(cell.key())))) {
            throw unsupported(command);
        }
        if (name.equals("EST") || name.equals("SPACE")) {
            throw command.fault(Wording.quote(name)
                    + (name.equals("EST")
                            ? " belongs between `OLS;` or `2SLS;` and `END;`"
                            : " comes only once, after the title"));
        }
        if (!isCommand(name)) {
            Place place = command.place();
            throw command.fault("there is no command " + Wording.quote(name)
                    + Wording.didYouMean(
                                    name,
                                    Stream.concat(OWN_SYNTAX.stream(), Options.commands().stream())
                                            .sorted()
                                            .toList())
                            .orElse(
                                    place.lineText().lastIndexOf(';', place.column() - 1) < 0
                                            ? " here"
                                            : "; a comment needs a line of its own, with `@` in column 1"));
        }
    }

    static BadInputException unsupported(Command command) {
        return command.fault(
                Wording.quote(command.name())
                        + " would change the model or its data, and is not supported; remove it, or end the deck with `QUIT;` before this line");
    }

    static BadInputException unknownEstimator(Command command) {
        return command.fault(
                "the estimator " + Wording.quote(command.name())
                        + " is not supported, only `OLS`, `2SLS`, `3SLS` and `FIML`; end the deck with `QUIT;` before this line");
    }
}
