package fairweather.lanes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;

/**
 * Keeps the JVM's optimising compiler for the inner loops. A command is over in seconds, and that compiler would spend most of them,
 * on a core that the trials need, on parsers and streams that have finished by the time it has. Those still get the quick compiler.
 * The directives also have each large loop compiled just once, rather than again inside its callers.
 */
@API(status = API.Status.INTERNAL)
public final class JitFocus {
    private static final int FEW_CORES = 4;

    private JitFocus() {}

    /** Runs a command while another thread tells the JVM. That holds for the whole JVM, so only our own launcher asks. */
    public static int onInnerLoops(IntSupplier command) {
        Thread teller = tell("jit-focus.json");
        int status = command.getAsInt();
        try {
            // Or a quick command would leave its file behind.
            teller.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return status;
    }

    /**
     * A window also draws and reads large files, so those loops stay. With many cores the compiler is in nobody's way, and
     * is left alone.
     */
    public static void forWindow() {
        if (Runtime.getRuntime().availableProcessors() <= FEW_CORES) {
            tell("jit-focus.json", "jit-window.json");
        }
    }

    /** Later directives come before earlier ones. */
    private static Thread tell(String... resources) {
        Thread teller = new Thread(() -> List.of(resources).forEach(JitFocus::direct), "fairweather-jit-focus");
        teller.start();
        return teller;
    }

    /** A JVM that will not be told is just slower. */
    private static void direct(String resource) {
        try {
            Path file = Files.createTempFile("fairweather", ".json");
            try (InputStream directives = requireNonNull(JitFocus.class.getResourceAsStream(resource))) {
                command("Compiler.directives_add \"" + Files.write(file, directives.readAllBytes()) + "\"");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError otherJvm) {
            // No result depends on it.
        }
    }

    /** A jar's manifest cannot give the JVM options, and the public way to this command would take a fifth of a second to start. */
    private static void command(String text) throws ReflectiveOperationException {
        Class.forName("com.sun.management.internal.PlatformMBeanProviderImpl");
        Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
        Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
        Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
        instance.setAccessible(true);
        execute.setAccessible(true);
        execute.invoke(instance.invoke(null), text);
    }
}
