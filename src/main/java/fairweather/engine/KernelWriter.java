package fairweather.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a routine as JVM classes, each method of which is one loop over the lanes. */
final class KernelWriter {
    private static final String CLASS_NAME = Type.getInternalName(Kernel.class) + "Code";
    private static final String SIGNATURE = "([DIII)V";
    /** Keeps a class well within the limits on its constant pool and on the length of {@code run}. */
    private static final int METHODS_PER_CLASS = 64;

    // The local variables of a method, after which come its nodes' values.
    private static final int MEMORY = 0;
    private static final int SHIFT = 1;
    private static final int LANE = 2;
    private static final int END = 3;

    private final MethodVisitor code;
    private final Map<Node, Slot> scratch;
    private final Layout layout;
    private final Map<Node, Integer> locals = new HashMap<>();

    private KernelWriter(MethodVisitor code, Map<Node, Slot> scratch, Layout layout) {
        this.code = code;
        this.scratch = scratch;
        this.layout = layout;
    }

    static Kernel write(List<List<Schedule.Instruction>> methods, Map<Node, Slot> scratch, Layout layout) {
        List<Kernel> parts = new ArrayList<>();
        for (int first = 0; first < methods.size(); first += METHODS_PER_CLASS) {
            int end = Math.min(methods.size(), first + METHODS_PER_CLASS);
            parts.add(KernelLoader.load(writeClass(methods.subList(first, end), scratch, layout)));
        }
        Kernel[] all = parts.toArray(Kernel[]::new);
        return all.length == 1
                ? all[0]
                : (memory, shift, from, to) -> {
                    for (Kernel part : all) {
                        part.run(memory, shift, from, to);
                    }
                };
    }

    private static byte[] writeClass(List<List<Schedule.Instruction>> methods, Map<Node, Slot> scratch, Layout layout) {
        String object = Type.getInternalName(Object.class);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, CLASS_NAME, null, object, new String[] {
            Type.getInternalName(Kernel.class)
        });

        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
        finish(constructor);

        MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", SIGNATURE, null, null);
        for (int i = 0; i < methods.size(); i++) {
            run.visitVarInsn(Opcodes.ALOAD, 1 + MEMORY);
            for (int argument : new int[] {SHIFT, LANE, END}) {
                run.visitVarInsn(Opcodes.ILOAD, 1 + argument);
            }
            run.visitMethodInsn(Opcodes.INVOKESTATIC, CLASS_NAME, "part" + i, SIGNATURE, false);
            MethodVisitor part = writer.visitMethod(Opcodes.ACC_STATIC, "part" + i, SIGNATURE, null, null);
            new KernelWriter(part, scratch, layout).writeLoop(methods.get(i));
        }
        finish(run);
        return writer.toByteArray();
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private void writeLoop(List<Schedule.Instruction> instructions) {
        Label test = new Label();
        Label done = new Label();
        code.visitLabel(test);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitVarInsn(Opcodes.ILOAD, END);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
        for (Schedule.Instruction instruction : instructions) {
            Slot target = instruction.target();
            if (target == null) {
                compute((Node.Computed) instruction.node());
                target = scratch.get(instruction.node());
            }
            if (target != null) {
                pushAddress(target, 0);
                push(instruction.node());
                code.visitInsn(Opcodes.DASTORE);
            }
        }
        code.visitIincInsn(LANE, 1);
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(done);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        finish(code);
    }

    private void compute(Node.Computed node) {
        node.operands().forEach(this::push);
        switch (node.operation()) {
            case NEGATE -> code.visitInsn(Opcodes.DNEG);
            case ADD -> code.visitInsn(Opcodes.DADD);
            case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
            case DIVIDE -> code.visitInsn(Opcodes.DDIV);
            default ->
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(Arithmetic.class),
                        node.operation().method(),
                        "(" + "D".repeat(node.operands().size()) + ")D",
                        false);
        }
        int local = END + 1 + 2 * locals.size();
        locals.put(node, local);
        code.visitVarInsn(Opcodes.DSTORE, local);
    }

    private void push(Node node) {
        Integer local = locals.get(node);
        if (local != null) {
            code.visitVarInsn(Opcodes.DLOAD, local);
        } else if (node instanceof Node.Literal literal) {
            code.visitLdcInsn(literal.value());
        } else {
            if (node instanceof Node.Load load) {
                pushAddress(load.slot(), load.lag());
            } else {
                pushAddress(requireNonNull(scratch.get(node)), 0);
            }
            code.visitInsn(Opcodes.DALOAD);
        }
    }

    private void pushAddress(Slot slot, int lag) {
        code.visitVarInsn(Opcodes.ALOAD, MEMORY);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        if (slot.isPath()) {
            code.visitVarInsn(Opcodes.ILOAD, SHIFT);
            code.visitInsn(Opcodes.IADD);
        }
        code.visitLdcInsn(layout.offset(slot, -lag));
        code.visitInsn(Opcodes.IADD);
    }
}
