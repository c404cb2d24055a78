package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.Set;
import java.util.stream.Stream;

/** The commands that are not run, and why. */
final class CommandKinds {
    /** They print, write, test, solve or tune the program, and leave the model as it is. */
    static final Set<String> SKIPPED = words("""
            AUTOREG BEGINNOPRINT CHECK CLOSE CREATEA CREATEU CREATEZ CTZZ DISTAP DISTCHI DISTCOEF DISTMULT DISTOPTC
            DISTPRED DRAW DRAW3 DVALUES ENDNOPRINT HELP JACOB LIST MULT OPTC PLOTVAR PRINTCOEF PRINTCONSTR PRINTCOV
            PRINTFILE PRINTFSR PRINTMODEL PRINTNAMES PRINTS PRINTU PRINTVAR PVALUE QUERYSPACE READNAMES RMSE RMSEA
            SEED SEED3 SETLA SETSPA SETUPCHECK SETUPDFP SETUPFIMLCOV SETUPFIMLRE SETUPPLOTS SETUPRE SETUPSOLVE
            SETUPTEST SETUPTESTEND SETYTOYY SETYYTOY SOLVE STATUSEQ STOMULT STOSIM TEST TEST1 TEST2 TESTBEG1 TESTBEG2
            TESTEND1 TESTEND2 TESTH TESTSTAB1 TESTSTAB2 WRITECOEF WRITECOV WRITEDATA WRITEJOB WRITEMC WRITES WRITEU
            XE XMULT ZEROU""");

    private static final Set<String> ESTIMATORS = words("LAD 2SLAD 3SLS FIML NLOLS NL2SLS");

    private static final Set<String> UNSUPPORTED = words("""
            COEF CTC DEVMEAN DO ENDDO INTER NLEQ READCOEF READCONSTR READCOV READDATA READFSR READIZ READJOB READMC
            READS SEAS SETS""");

    private static final Set<String> RUN = words("""
            2SLS ADDFACT CAPITAL CHANGEVAR CREATE ENDOGENOUS EQ ESTS EXOGENOUS EXTRAPOLATE GENR IDENT INPUT LHS
            LOADDATA MODEQ OLS QUIT RETURN SETUPEST SMPL TITLE""");

    private CommandKinds() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    static BadInputException refusal(Command command) {
        String name = command.name();
        if (ESTIMATORS.contains(name)) {
            return command.fault("the estimator " + Wording.quote(name)
                    + " is not supported, only `OLS` and `2SLS`; end the deck with `QUIT;` before this line");
        }
        if (UNSUPPORTED.contains(name)) {
            return command.fault(
                    Wording.quote(name)
                            + " would change the model or its data, and is not supported; remove it, or end the deck with `QUIT;` before this line");
        }
        return command.fault("there is no command " + Wording.quote(name)
                + Wording.didYouMean(
                                name,
                                Stream.concat(RUN.stream(), SKIPPED.stream()).toList())
                        .orElse(" here"));
    }
}
