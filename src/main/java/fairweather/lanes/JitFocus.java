package fairweather.lanes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;

/**
 * Keeps the JVM's optimising compiler for the inner loops. A command is over in seconds, and that compiler would spend most of them,
 * on a core that the trials need, on parsers and streams that have finished by the time it has. Those still get the quick compiler.
 * The directives also have each large loop compiled just once, rather than again inside its callers.
 */
@API(status = API.Status.INTERNAL)
public final class JitFocus {
    private JitFocus() {}

    /** Runs a command while another thread tells the JVM. That holds for the whole JVM, so only our own launcher asks. */
    public static int onInnerLoops(IntSupplier command) {
        Thread teller = new Thread(JitFocus::direct, "fairweather-jit-focus");
        teller.start();
        int status = command.getAsInt();
        try {
            // Or a quick command would leave its file behind.
            teller.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return status;
    }

    /** A JVM that will not be told is just slower. */
    private static void direct() {
        try {
            Path file = Files.createTempFile("fairweather", ".json");
            try (InputStream directives = requireNonNull(JitFocus.class.getResourceAsStream("jit-focus.json"))) {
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
