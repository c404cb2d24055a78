package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/** What the short names in tables mean. */
@API(status = INTERNAL)
public final class Glossary {
    public static final String LETTERS =
            "The letters say what is drawn at random: u, the equations' errors; c, their coefficients; e, the exogenous series.";

    private static final Map<String, String> TERMS = Map.of(
            "QPS",
            "The quadratic probability score: twice the mean squared gap between a probability and what happened. 0 is perfect, and 2 the worst.",
            "LPS",
            "The log probability score. 0 is perfect, and it punishes confident mistakes hard.",
            "ROC area",
            "The chance that a window with the event was given a higher probability than one without. A coin gets 0.5.",
            "Gain on the constant",
            "How much lower the QPS is than that of always giving the event's historical frequency.",
            "RMSFE",
            "The root mean squared error of the forecasts.",
            "Deterministic",
            "The model solved once, with every error at zero.",
            "Constant",
            "Always giving the event's historical frequency.",
            "Autoregression",
            "The series forecast from its own past alone.",
            "Probit",
            "A regression of the outcome on one indicator, such as the yield spread.",
            "Pool",
            "The mean of the contenders' probabilities.");

    private Glossary() {}

    /** Whether a heading or a cell names sources of uncertainty by their letters. */
    public static boolean hasLetters(String text) {
        return text.matches("(.*[ (])?(uc|uce|ue)([ )].*)?|u|.*\\(u\\)");
    }

    /** Empty for anything that needs no explaining. */
    public static String of(String text) {
        return TERMS.getOrDefault(text, !text.equals("u") && hasLetters(text) ? LETTERS : "");
    }
}
