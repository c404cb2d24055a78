package fairweather.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** The public signatures of the compiled product, without code, and without the types that are marked internal. */
final class ApiSignatures {
    private static final String MARK = "Lorg/apiguardian/api/API;";
    private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

    private final Map<String, ClassNode> types = new TreeMap<>();

    /** Reads a folder of class files. */
    ApiSignatures(Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".class")).toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    ClassNode type = new ClassNode();
                    new ClassReader(in).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
                    types.put(type.name, type);
                }
            }
        }
    }

    /** The top-level ones. */
    List<String> publicTypes() {
        return types.values().stream()
                .filter(type -> type.nestHostClass == null && isVisible(type.access))
                .map(type -> type.name)
                .toList();
    }

    /** The public types that say neither that they are internal nor that they are stable. */
    List<String> unmarked() {
        return publicTypes().stream()
                .filter(name -> status(types.get(name)).isEmpty())
                .toList();
    }

    private static boolean isVisible(int access) {
        return (access & VISIBLE) != 0;
    }

    private static Optional<String> status(ClassNode type) {
        return Objects.requireNonNullElse(type.visibleAnnotations, List.<AnnotationNode>of()).stream()
                .filter(annotation -> annotation.desc.equals(MARK))
                .map(mark -> ((String[]) mark.values.get(mark.values.indexOf("status") + 1))[1])
                .findFirst();
    }

    /** Writes them as a jar for japicmp. A type that the jar already holds stays in it, however it is now marked. */
    void write(Path jar) throws IOException {
        Set<String> released = Files.exists(jar) ? namesIn(jar) : Set.of();
        Set<String> internal = types.values().stream()
                .filter(type -> !released.contains(type.name)
                        && status(types.getOrDefault(Objects.requireNonNullElse(type.nestHostClass, ""), type))
                                .equals(Optional.of("INTERNAL")))
                .map(type -> type.name)
                .collect(Collectors.toSet());
        Predicate<String> namesInternal = signature ->
                internal.stream().anyMatch(name -> signature.contains(name + ";") || signature.contains(name + "<"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassNode type : types.values()) {
                if (!internal.contains(type.name) && isReachable(type)) {
                    type.interfaces.removeIf(internal::contains);
                    type.fields.removeIf(
                            field -> !isVisible(field.access) || namesInternal.test(field.desc + field.signature));
                    type.methods.removeIf(
                            method -> !isVisible(method.access) || namesInternal.test(method.desc + method.signature));
                    ClassWriter writer = new ClassWriter(0);
                    type.accept(writer);
                    ZipEntry entry = new ZipEntry(type.name + ".class");
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(writer.toByteArray());
                }
            }
        }
    }

    /** A program can name it, or inherits from it through a type that it can name. */
    private boolean isReachable(ClassNode type) {
        return isNameable(type)
                || types.values().stream()
                        .anyMatch(heir -> isNameable(heir)
                                && (type.name.equals(heir.superName) || heir.interfaces.contains(type.name)));
    }

    private boolean isNameable(ClassNode type) {
        int nested = type.name.lastIndexOf('$');
        return isVisible(type.access) && (nested < 0 || isNameable(types.get(type.name.substring(0, nested))));
    }

    static Set<String> namesIn(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(entry -> entry.getName().replace(".class", ""))
                    .collect(Collectors.toSet());
        }
    }
}
