package dev.hitstop.engine.program;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import dev.hitstop.engine.codegen.HiddenClass;
import dev.hitstop.expr.closure.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Gives a {@link Flow} code of its own, cut into methods that the JIT can compile whole. */
final class Linker {
  private static final Type SCOPE = Type.getType(Scope.class);
  private static final Method EXECUTE =
      new Method("execute", Type.BOOLEAN_TYPE, new Type[] {SCOPE});
  private static final Method RUN =
      new Method("run", Type.INT_TYPE, new Type[] {SCOPE, Type.INT_TYPE});
  private static final int NODE_ARGUMENT = 1;

  /** The nodes from one number up to another. */
  private record Stretch(int from, int to) {}

  private final List<Flow.Node> nodes;
  private final int[] firstJumps;
  private final HiddenClass generated;
  private final Skeleton skeleton;

  private Linker(List<Flow.Node> nodes, int[] firstJumps, String name) {
    this.firstJumps = firstJumps;
    this.nodes = nodes;
    generated = new HiddenClass(Linker.class, name, Linked.class);
    skeleton = new Skeleton(generated);
  }

  static Linked link(List<Step> steps) {
    List<Flow.Node> nodes = Flow.of(steps);
    int[] firstJumps = firstJumps(nodes);
    String name = ("State" + steps.get(0).state()).replace("-", "Minus");
    return split(nodes, new Stretch(0, nodes.size()), Skeleton.LEAVES_PER_CLASS).stream()
        .map(stretch -> new Linker(nodes, firstJumps, name).writeClass(stretch))
        .reduce(Both::new)
        .orElseThrow();
  }

  private Linked writeClass(Stretch whole) {
    GeneratorAdapter code = generated.method(ACC_PUBLIC, RUN);
    for (Stretch part : split(nodes, whole, Skeleton.LEAVES_PER_METHOD)) {
      Label past = code.newLabel();
      code.loadArg(NODE_ARGUMENT);
      code.push(part.to);
      code.ifICmp(GeneratorAdapter.GE, past);
      code.loadArgs();
      code.invokeStatic(generated.type(), writePart(part));
      code.storeArg(NODE_ARGUMENT);
      code.mark(past);
    }
    code.loadArg(NODE_ARGUMENT);
    code.returnValue();
    code.endMethod();
    return (Linked) generated.instantiate();
  }

  private Method writePart(Stretch part) {
    var method = new Method("from" + part.from, RUN.getDescriptor());
    GeneratorAdapter code = generated.method(ACC_PRIVATE | ACC_STATIC, method);
    SortedMap<Integer, Label> labels = new TreeMap<>();
    IntFunction<Label> label = node -> labels.computeIfAbsent(node, unused -> code.newLabel());
    int[] entries = entries(part);
    if (entries.length > 0) {
      code.loadArg(NODE_ARGUMENT);
      code.visitLookupSwitchInsn(
          label.apply(part.from),
          entries,
          Arrays.stream(entries).mapToObj(label).toArray(Label[]::new));
    }
    for (int node = part.from; node < part.to; node++) {
      code.mark(label.apply(node));
      if (nodes.get(node) instanceof Flow.Test test) {
        skeleton.jumpUnless(code, test.condition(), label.apply(test.otherwise()));
      } else if (nodes.get(node) instanceof Flow.Run run) {
        generated.pushConstant(code, run.controller(), Controller.class);
        code.loadArg(0);
        code.invokeInterface(Type.getType(Controller.class), EXECUTE);
        code.ifZCmp(GeneratorAdapter.NE, label.apply(Linked.INTERRUPTED));
      }
    }
    // The last node falls through to the first of the exits.
    labels.putIfAbsent(part.to, code.newLabel());
    labels
        .tailMap(part.to)
        .forEach(
            (node, exit) -> {
              code.mark(exit);
              code.push(node);
              code.returnValue();
            });
    code.endMethod();
    return method;
  }

  /** The nodes after its first that earlier tests jump to, in order. */
  private int[] entries(Stretch part) {
    return IntStream.range(part.from + 1, part.to)
        .filter(node -> firstJumps[node] < part.from)
        .toArray();
  }

  /** For each node, the first test that jumps to it; the node itself if none does. */
  private static int[] firstJumps(List<Flow.Node> nodes) {
    int[] first = IntStream.rangeClosed(0, nodes.size()).toArray();
    for (int node = nodes.size() - 1; node >= 0; node--) {
      if (nodes.get(node) instanceof Flow.Test test) {
        first[test.otherwise()] = node;
      }
    }
    return first;
  }

  private static List<Stretch> split(List<Flow.Node> nodes, Stretch whole, int mostLeaves) {
    var stretches = new ArrayList<Stretch>();
    int from = whole.from;
    int leaves = 0;
    for (int node = whole.from; node < whole.to; node++) {
      int size = nodes.get(node) instanceof Flow.Test test ? Skeleton.leaves(test.condition()) : 1;
      if (leaves + size > mostLeaves && node > from) {
        stretches.add(new Stretch(from, node));
        from = node;
        leaves = 0;
      }
      leaves += size;
    }
    stretches.add(new Stretch(from, whole.to));
    return stretches;
  }

  /** For a state too large for one class. */
  private record Both(Linked first, Linked second) implements Linked {
    @Override
    public int run(Scope scope, int node) {
      return second.run(scope, first.run(scope, node));
    }
  }
}
