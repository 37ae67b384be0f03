package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Finds the classes that a method's instructions name and ArchUnit does not report: in a cast, a new array, a
 * {@code catch}, or the signature of a lambda or a pattern {@code switch}.
 */
final class TypesInCode extends ClassVisitor {
    /** A class that is named, with the words for how and where. */
    record Mention(String className, String description) {}

    private final JavaClass user;
    private final List<Mention> mentions = new ArrayList<>();

    private TypesInCode(JavaClass user) {
        super(Opcodes.ASM9);
        this.user = user;
    }

    static List<Mention> of(JavaClass user) {
        TypesInCode reader = new TypesInCode(user);
        Optional<Source> source = user.getSource();
        if (source.isPresent()) {
            try (InputStream classFile = source.get().getUri().toURL().openStream()) {
                new ClassReader(classFile).accept(reader, ClassReader.SKIP_FRAMES);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read the class file of " + user.getName(), e);
            }
        }
        return reader.mentions;
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String method, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(Opcodes.ASM9) {
            private int line;

            @Override
            public void visitLineNumber(int number, Label start) {
                line = number;
            }

            @Override
            public void visitTypeInsn(int opcode, String type) {
                if (opcode == Opcodes.CHECKCAST || opcode == Opcodes.ANEWARRAY) {
                    note(opcode == Opcodes.CHECKCAST ? "casts to" : "makes an array of", Type.getObjectType(type));
                }
            }

            @Override
            public void visitMultiANewArrayInsn(String array, int dimensions) {
                note("makes an array of", Type.getType(array));
            }

            @Override
            public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
                if (type != null) {
                    note("catches", Type.getObjectType(type));
                }
            }

            @Override
            public void visitInvokeDynamicInsn(String name, String callSite, Handle bootstrap, Object... arguments) {
                note("names", Type.getMethodType(callSite));
                for (Object argument : arguments) {
                    if (argument instanceof Type type) {
                        note("names", type);
                    }
                }
            }

            private void note(String verb, Type type) {
                if (type.getSort() == Type.METHOD) {
                    note(verb, type.getReturnType());
                    Arrays.stream(type.getArgumentTypes()).forEach(argument -> note(verb, argument));
                } else if (type.getSort() == Type.ARRAY) {
                    note(verb, type.getElementType());
                } else if (type.getSort() == Type.OBJECT) {
                    String place = user.getSourceCodeLocation().getSourceFileName() + ":" + line;
                    mentions.add(new Mention(
                            type.getClassName(),
                            "Method <" + user.getName() + "." + method + "> " + verb + " <" + type.getClassName()
                                    + "> in (" + place + ")"));
                }
            }
        };
    }
}
