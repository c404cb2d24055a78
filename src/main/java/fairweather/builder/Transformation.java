package fairweather.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** How a series enters a VAR. */
@API(status = INTERNAL)
public enum Transformation {
    GROWTH("Its growth"),
    CHANGE("Its change"),
    LOG("Its log"),
    LEVEL("Its level");

    private final String label;

    Transformation(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
