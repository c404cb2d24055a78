package fairweather.engine;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Loads generated classes. The latest are kept, so that running a model again with other settings
 * finds its code already optimised by the JVM. They are hidden classes, which unload once forgotten.
 */
final class KernelLoader {
    private static final int MOST_KEPT = 256;
    private static final Map<ByteBuffer, Kernel> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    private KernelLoader() {}

    static synchronized Kernel load(byte[] bytecode) {
        Kernel kernel = RECENT.computeIfAbsent(ByteBuffer.wrap(bytecode), unused -> define(bytecode));
        if (RECENT.size() > MOST_KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return kernel;
    }

    private static Kernel define(byte[] bytecode) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(bytecode, true).lookupClass();
            return type.asSubclass(Kernel.class).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load compiled equations", e);
        }
    }
}
