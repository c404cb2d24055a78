package fairweather.simulation;

/** A source of uncertainty. */
public enum Source {
    ERRORS('u', "error terms"),
    COEFFICIENTS('c', "coefficients"),
    EXOGENOUS('e', "exogenous variables");

    private final char letter;
    private final String description;

    Source(char letter, String description) {
        this.letter = letter;
        this.description = description;
    }

    public char letter() {
        return letter;
    }

    public String description() {
        return description;
    }
}
