package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The options of every command that is run or skipped. One that is not listed here is refused. */
final class Options {
    /**
     * A plain option is followed, or changes nothing. One after {@code !} would change the model or its data, and is
     * refused. One after {@code ?} changes only what the program's trials draw, and gets a note. One after {@code ~} leaves estimates that cannot be followed, which is refused only if they are used.
     * A {@code *} admits
     * names and numbers, in a command that only prints. An indented line goes on from the one above.
     */
    private static final Map<String, Set<String>> BY_COMMAND = table("""
        SPACE: MAXVAR MAXS MAXCOEF MAXFSR MAXCOV NOSMATRIX NOYY YEAR MONTH FIRSTPER LASTPER NFY IFY KFY IFAIRF
          !IFAIR !ITYPE
        INPUT LOADDATA READNAMES WRITECOEF WRITES WRITEJOB WRITEMC: FILE
        READCOEF READS READCOV: FILE
        FIML: RECHEAP REMAXITERS REDER FILEDERREAD FILEDERWRITE FILEYEWRITE FILECOEF FILECOV FILES COV MAXITERS DFP FILEOUT !FILEFIXED
        3SLS: FILEFSR FILECOEF FILECOV FILES COV MAXITERS DFP FILEOUT ~SDIAG !FILEFIXED
        CAPITAL: I K BENCHPER BENCHVAL DEPRATE
        EXTRAPOLATE ADDFACT ENDOGENOUS: VARIABLE
        EXOGENOUS: VARIABLE DROP
        SETUPCHANGEVAR: ANNUALRATE -ANNUALRATE !MCMODEL -MCMODEL
        SETUPEST: DIVIDET -DIVIDET NOMISS -NOMISS MAXRHO TOLRHO MAXLAD TOLLAD PRINTONLY -PRINTONLY LOGLHS -LOGLHS
          !LHSLOG -LHSLOG ALT2SLS -ALT2SLS HANSENM -HANSENM Q
        OLS 2SLS LAD 2SLAD: FILEOUT PRINTLESS NOPRINT MOVEBEGOBS COV S FILECOEF FILECOV FILECOVBLKDIAG FILES FILEMODEL
          FILEWRITE ?COVBLKDIAG ?SDIAG ~NSETS !BIASCORRECTION
        EST: MISSING PLOT WHITE MA NOHETERO NEWEYWEST WALD WALD1 WALD2 SAVE3SLS !SETLHSPRED !SETLHSRESID !SETRHO
          !READ HANSEN !FILESAVEM !FILEUSEM !HAYSIMS !HAYSIMSRHO
        ESTS: FILES KEEP MOVEBEGOBS ?SDIAG ?BLKDIAG ?FILEZEROS !NSETS !FILECOEF !FILEMODEL
        CREATEU: ZEROMEAN LIMIT !BIASCORRECTION
        ZEROU: LIMIT
        SETUPSOLVE: NOMISS -NOMISS MAXITERS MINITERS MAXCHECK MAXERR TOLALL TOLALLABS -TOLALLABS FILETOL FILETOLABS
          DAMPALL FILEDAMP NOMSG -NOMSG DEBUGPRINT -DEBUGPRINT !TESTEQS -TESTEQS
        SOLVE: DYNAMIC OUTSIDE NORESET NORESETA !NORESETB FILEVAR FILEVARPLOT FILEWRITE FILEWRITE2
        RMSE: DYNAMIC NORESET RMSEONLY FILEVAR FILEVARPLOT FILEWRITE FILEOUT
        RMSEA: LENGTH RMSEONLY FILEVAR FILEWRITE FILEOUT ~FILECOEF !FILEMODEL
        MULT: STATIC OUTSIDE NOBASERUN FILEVAR FILEVARPLOT MAXXMULT BOOTSTRAP !NORESET
        STOSIM: NTRIALS LENGTH NSETS NPLACE OUTSIDE SEED SETU NODRAWU DRAWCOEF DRAWEXOG FILEEXOG EXOGCHANGES FILEVAR
          FILEMEDIAN FILETRIALS FILESTOSIM FILESTART FIRSTUHIST LASTUHIST ?DRAWUHIST ?SDIAG ?LIMITEQS ?FILEFIXED
          !MCMODEL !RETURNY !RETURNU !NORESETU ~FILECOEF ~FILES ~FILECOV  !FILECOV1 !FILECOVBLKDIAG !FILEMODEL
        STOMULT: NTRIALS NODRAWU SDIAG SEED STATIC OUTSIDE MAXXMULT FILEVAR FILEMEDIAN FILEFIXED FILESTART FILESAVE
        OPTC: TARGET FILECON NCONTROL MAXITERS OUTSIDE BOOTSTRAP STOCHASTIC NTRIALS SEED SDIAG LIMITEQS FILEFIXED
          DRAWUHIST FIRSTUHIST LASTUHIST FILESTART FILESAVE FILEHSTART FILEHSAVE !MCMODEL !NORESET !NORESETA
          !NORESETB
        CHECK TEST: IDENT LHS RESID SOLVE
        SETUPCHECK: NOPRINT -NOPRINT !NORESET -NORESET
        AUTOREG: ORDER NOCONSTANT TIME PLOT LOGLHS FILESE
        TABLE8-1 TABLE8-3 DVALUES: FILEVAR FILEOLS FILESTOSIM NSETS LENGTH PLOTOLS TEMPVAR PLOTD OLSLENGTH
        DISTCOEF DISTAP DISTCHI DISTPRED DISTMULT DISTOPTC: NTRIALS NTRIALSOUTER NAP NCHI NP NPER COVERAGE
          BOOTSTRAPINNER BOOTSTRAPOUTER !BIASCORRECTION
        PRINTCOEF: FILEOUT BOOTSTRAP BOOTSTRAPINNER BOOTSTRAPOUTER
        PRINTCOV: FILEOUT DIAG HALF CORR
        PRINTS: FILEOUT CORR
        PRINTMODEL: FILEOUT
        PRINTU: FILEEQ
        PRINTFILE: FILE BLOCKSIZE133 FIRSTLINE LASTLINE
        PLOTVAR: FILEOUT FILEVAR
        WRITECOV: FILE BLOCKDIAG DIAG
        WRITEDATA: FILE MCMODEL TEXT
        SEED SEED3: VALUE
        CLOSE: UNIT
        LIST: VAR CREATE GENR NLEQ LHS IDENT CTC JACOB XMULT XE
        SETUPPLOTS: WIDTH133 -WIDTH133
        SETUPTEST: PRINTTEST -PRINTTEST PRINTSTAB -PRINTSTAB BOOTSTRAPSTAB -BOOTSTRAPSTAB
        SETUPTESTEND: PRINTEND -PRINTEND
        SETUPDFP: PRINTOBJ -PRINTOBJ PRINTVALUES -PRINTVALUES PRINTSEARCH -PRINTSEARCH ONESIDED -ONESIDED DFP BFGS
          STEEP STEPSIZE TOLCOEF TOLGRAD
        SETUPFIMLCOV: MINCHANGE MAXCHANGE STEPSIZE SKIPSEARCH -SKIPSEARCH BRUTEFORCE -BRUTEFORCE PRINTSTEPS
          -PRINTSTEPS
        SETUPRE: FILEENDO FILEEXOG H KFIRST KLAST JFIRST JLAST NOMSG2 NOMSG3 NOMSGLIMIT3 MAXITERS2 TOL2 TOL3 TOL4
        SETUPFIMLRE: DAMPCOEF TOLCOEF STEPSIZEDER
        CHANGEVAR TITLE SETYTOYY SETYYTOY BEGINNOPRINT ENDNOPRINT DRAW DRAW3 HELP PRINTCONSTR PRINTFSR PRINTNAMES
          QUERYSPACE STATUSEQ WRITEU:
        PRINTVAR PVALUE JACOB XMULT TEST1 TEST2 TESTH TESTSTAB1 TESTSTAB2 TESTBEG1 TESTBEG2 TESTEND1 TESTEND2: *
        """);

    private static final Pattern EQUATIONS = Pattern.compile("\\d{1,5}(-\\d{1,5})?");

    private Options() {}

    private static Map<String, Set<String>> table(String text) {
        Map<String, Set<String>> table = new HashMap<>();
        for (String row : text.replace("\n  ", " ").lines().toList()) {
            Set<String> options =
                    Set.of(row.substring(row.indexOf(':') + 1).strip().split(" ", -1));
            for (String command : row.substring(0, row.indexOf(':')).split(" ", -1)) {
                table.put(command, options);
            }
        }
        return table;
    }

    static Set<String> commands() {
        return BY_COMMAND.keySet();
    }

    /** Whether a word of EST is the number of an equation, or a range of them. */
    static boolean isEquations(Command.Option option) {
        return EQUATIONS.matcher(option.key()).matches();
    }

    /** Commands that are not listed have a syntax of their own, and pass. */
    static void check(Command command, List<Diagnostic> notes) {
        Set<String> known = BY_COMMAND.get(command.name());
        if (known == null || known.contains("*")) {
            return;
        }
        Set<String> seen = new HashSet<>();
        boolean swallowing = false;
        for (Command.Option option : command.name().equals("EST")
                ? command.options().stream().dropWhile(Options::isEquations).toList()
                : command.options()) {
            String key = option.key();
            // SETUPEST passes over what it does not know, and Fair's own decks lose a command to it for want of a `;`.
            swallowing |= command.name().equals("SETUPEST") && CommandKinds.isCommand(key);
            if (known.contains("!" + key)) {
                throw unsupported(option);
            } else if (known.contains("~" + key)) {
                seen.add(key);
            } else if (known.contains("?" + key)) {
                notes.add(Diagnostic.note(
                        option.place(),
                        "trials here draw every error from the full covariance matrices, in spite of "
                                + Wording.quote(key)));
            } else if (!swallowing && (!known.contains(key) || key.matches("[!?~].*"))) {
                throw new BadInputException(
                        option.place(),
                        Wording.quote(command.name()) + " has no option " + Wording.quote(key)
                                + (CommandKinds.isCommand(key)
                                        ? "; is a `;` missing before it?"
                                        : Wording.didYouMean(
                                                        key,
                                                        known.stream()
                                                                .filter(one -> one.matches("\\w+"))
                                                                .sorted()
                                                                .toList())
                                                .orElse("")));
            } else if (!swallowing && !seen.add(key)) {
                throw new BadInputException(option.place(), "the option " + Wording.quote(key) + " is given twice");
            }
        }
    }

    /** Why the estimates that a command leaves cannot be followed, if they cannot. */
    static Optional<BadInputException> unfollowed(Command command) {
        return command.name().endsWith("LAD")
                ? Optional.of(CommandKinds.unknownEstimator(command))
                : command.options().stream()
                        .filter(option -> BY_COMMAND
                                .getOrDefault(command.name(), Set.of())
                                .contains("~" + option.key()))
                        .findFirst()
                        .map(Options::unsupported);
    }

    private static BadInputException unsupported(Command.Option option) {
        return new BadInputException(
                option.place(),
                "the option " + Wording.quote(option.key())
                        + " would change the model, its data or its estimates, and is not supported");
    }
}
