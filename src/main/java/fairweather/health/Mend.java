package fairweather.health;

import fairweather.language.ModelText;
import org.apiguardian.api.API;
import static org.apiguardian.api.API.Status.INTERNAL;
import java.util.function.Function;

/** A remedy that one click can apply. */
@API(status = INTERNAL)
public sealed interface Mend {
 /** What its button says. */
 String label();

 /** A change to the model's text. */
 record Edit(String label, Function<ModelText, String> change) implements Mend {}

 /** The setting that draws explosive coefficients again. */
 record RejectExplosive() implements Mend {
  @Override public String label() { return "Reject explosive draws"; }
 }
}
