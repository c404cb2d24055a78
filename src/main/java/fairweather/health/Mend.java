package fairweather.health;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.language.ModelText;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A remedy that one click can apply. */
@API(status = INTERNAL)
public sealed interface Mend {
    /** What its button says. */
    String label();

    /** A change to the model's text. */
    record Edit(String label, Function<ModelText, String> change) implements Mend {}

    /** The setting that draws explosive coefficients again. */
    record RejectExplosive() implements Mend {
        @Override
        public String label() {
            return "Reject explosive draws";
        }
    }

    /** The setting that starts the window just after the data, and moves it on as they grow. */
    record FollowData() implements Mend {
        @Override
        public String label() {
            return "Start after the data";
        }
    }
}
