package fairweather.diagnostics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import org.apiguardian.api.API;

/** What the program calls itself. */
@API(status = INTERNAL)
public final class Product {
    private Product() {}

    /** As HTTP has it: {@code Fairweather/3.0.0}. */
    public static String userAgent() {
        return "Fairweather/"
                + Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "0.0");
    }

    /** The name and the version. */
    public static String version() {
        return "Fairweather "
                + Objects.requireNonNullElse(
                        Product.class.getPackage().getImplementationVersion(), "(development build)");
    }
}
