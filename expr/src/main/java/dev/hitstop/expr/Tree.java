package dev.hitstop.expr;

import dev.hitstop.expr.closure.Binary;
import dev.hitstop.expr.closure.Labelled;
import dev.hitstop.expr.closure.Type;
import dev.hitstop.expr.closure.Unary;
import dev.hitstop.expr.program.Input;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Draws the closures of any dialect. Closures are records, so their components give the structure.
 * A node is called by its {@link Labelled label}, or else by its operator, or else by its class.
 */
final class Tree {
  /** A tree that is both deep and wide would fill the heap with its indents. */
  private static final int MAX_LENGTH = 1_000_000;

  private Tree() {}

  static String draw(Object root) {
    var drawing = new StringBuilder();
    var pending = new ArrayDeque<Branch>();
    pending.push(new Branch(root, "", "", ""));
    while (!pending.isEmpty() && drawing.length() < MAX_LENGTH) {
      Branch branch = pending.pop();
      List<Object> parts = parts(branch.node);
      drawing.append(branch.indent).append(branch.twig).append(label(branch.node, parts));
      drawing.append('\n');
      String indent = branch.indent + branch.belowTwig;
      List<Object> children = parts.stream().filter(Tree::isNode).toList();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(Branch.of(children.get(i), indent, i == children.size() - 1));
      }
    }
    return pending.isEmpty() ? drawing.toString() : drawing + "(the rest is not shown)\n";
  }

  /** A node, and what precedes it on its line. Siblings share their indent. */
  private record Branch(Object node, String indent, String twig, String belowTwig) {
    static Branch of(Object node, String indent, boolean isLast) {
      return new Branch(node, indent, isLast ? "└─ " : "├─ ", isLast ? "   " : "│  ");
    }
  }

  private static String label(Object node, List<Object> parts) {
    if (node instanceof Labelled labelled) {
      return labelled.label();
    }
    for (Object part : parts) {
      if (part instanceof Enum<?> operator && !(part instanceof Type)) {
        return operator.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      }
      if (isMeaning(part)) {
        return label(part, parts(part));
      }
    }
    String name = node.getClass().getSimpleName();
    return name.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  private static boolean isNode(Object part) {
    return part instanceof Record && !isMeaning(part);
  }

  private static boolean isMeaning(Object part) {
    return part instanceof Binary.Meaning || part instanceof Unary.Meaning;
  }

  /** The components of a record, with lists spread out. A host's reader is not looked into. */
  private static List<Object> parts(Object node) {
    var parts = new ArrayList<Object>();
    if (node instanceof Record && !(node instanceof Input)) {
      for (RecordComponent component : node.getClass().getRecordComponents()) {
        Object part = read(component.getAccessor(), node);
        if (part instanceof Object[] array) {
          Collections.addAll(parts, array);
        } else if (part instanceof List<?> list) {
          parts.addAll(list);
        } else {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  private static Object read(Method accessor, Object node) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a closure hides its components", e);
    }
  }
}
