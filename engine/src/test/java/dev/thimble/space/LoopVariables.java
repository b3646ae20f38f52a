package dev.thimble.space;

import com.tngtech.archunit.thirdparty.org.objectweb.asm.ClassReader;
import com.tngtech.archunit.thirdparty.org.objectweb.asm.ClassVisitor;
import com.tngtech.archunit.thirdparty.org.objectweb.asm.Label;
import com.tngtech.archunit.thirdparty.org.objectweb.asm.MethodVisitor;
import com.tngtech.archunit.thirdparty.org.objectweb.asm.Opcodes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads from a class's bytecode what its loops carry from one turn to the next, and what it is
 * charged for that by {@link Account#variables}.
 */
public final class LoopVariables extends ClassVisitor {
  private long carried;
  private long charged;

  /** For the class of this binary name. */
  public LoopVariables(String name) {
    super(Opcodes.ASM9);
    try {
      new ClassReader(name).accept(this, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The most bits of primitive variables that are live at the head of any one loop. */
  public long carried() {
    return carried;
  }

  /** The bits that the class declares; zero if it leaves its loops to its caller's count. */
  public long charged() {
    return charged;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String signature, String[] thrown) {
    return new MethodScan();
  }

  /** Places are counted in labels, of which every loop's head and every line has one. */
  private final class MethodScan extends MethodVisitor {
    private final Map<Label, Integer> places = new HashMap<>();

    /** By a loop's head: its last place, and the bits found live at the head. */
    private final Map<Integer, Integer> loops = new HashMap<>();

    private final Map<Integer, Long> live = new HashMap<>();

    /** Each is a slot and a place. */
    private final List<int[]> reads = new ArrayList<>();

    private long lastConstant;
    private long constantBefore;

    MethodScan() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitLabel(Label label) {
      places.put(label, places.size() + 1);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (places.containsKey(target)) {
        loops.put(places.get(target), places.size());
      }
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
      if (opcode < Opcodes.ALOAD) {
        reads.add(new int[] {slot, places.size()});
      }
    }

    @Override
    public void visitInsn(int opcode) {
      visitIntInsn(opcode, opcode - Opcodes.ICONST_0);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      constantBefore = lastConstant;
      lastConstant = operand;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean onInterface) {
      if (owner.endsWith("/Account") && name.equals("variables")) {
        charged += constantBefore * Integer.SIZE + lastConstant * Long.SIZE;
      }
    }

    @Override
    public void visitLocalVariable(
        String name, String type, String signature, Label from, Label to, int slot) {
      int start = places.get(from);
      int end = places.get(to);
      long bits = "JD".contains(type) ? Long.SIZE : "ZB".contains(type) ? Byte.SIZE : Integer.SIZE;
      for (int head : loops.keySet()) {
        // A read just before the head counts too, if an outer loop comes round to it.
        int again =
            loops.keySet().stream()
                .filter(outer -> start <= outer && outer <= head && head <= loops.get(outer))
                .reduce(head, Math::min);
        if (start <= head
            && reads.stream()
                .anyMatch(
                    read -> read[0] == slot && again <= read[1] && head < end && read[1] < end)) {
          carried = Math.max(carried, live.merge(head, bits, Long::sum));
        }
      }
    }
  }
}
