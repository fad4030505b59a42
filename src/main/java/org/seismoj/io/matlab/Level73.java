package org.seismoj.io.matlab;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.StringData;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.seismoj.base.CancelledException;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.Bytes;
import org.seismoj.io.binary.Fields;
import org.seismoj.io.binary.RecordingBuilder;

/**
 * Reads the files of MATLAB 7.3, which are HDF5. A struct is a group, and other variables are
 * datasets, each with its class as an attribute. Cells, and the fields of struct arrays, refer to
 * the members of a group {@code #refs#}. Links are not followed.
 */
final class Level73 {
  private static final Pattern NUMBERS = Pattern.compile("double|single|logical|u?int\\d+");
  private static final int LONGEST_NAME = 256;

  private final Workspace workspace;
  private final Hdf5Arrays arrays;
  private final Group root;
  private final Map<Long, Node> referred = new HashMap<>();

  private Level73(Workspace workspace, Hdf5Arrays arrays, Group root) {
    this.workspace = workspace;
    this.arrays = arrays;
    this.root = root;
  }

  static void read(Bytes bytes, Workspace workspace, RecordingBuilder builder) throws IOException {
    try {
      Group root = Hdf5Storage.open(workspace.file(), bytes);
      var reader = new Level73(workspace, new Hdf5Arrays(workspace.file(), bytes, builder), root);
      for (Node node : root) {
        if (!node.getName().startsWith("#")) reader.readVariable(node, nameOf(node), 0);
      }
    } catch (CancelledException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF meets damage with exceptions of any kind, and wraps those of the limits.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException limit) throw limit;
      }
      throw (EOFException) new EOFException().initCause(e);
    }
  }

  private void readVariable(Node node, String path, int depth) throws IOException {
    workspace.count();
    if (node.isLink() || depth > Workspace.DEEPEST) return;
    String kind = classOf(node);
    if (node.getAttribute("MATLAB_object_decode") != null) {
      workspace.objectClasses().add(kind);
    } else if (node instanceof Group struct && kind.equals("struct")) {
      for (Node field : struct) {
        String name = nameOf(field);
        if (field instanceof Dataset && classOf(field).isEmpty()) {
          List<Node> values = membersOf(field);
          for (int i = 0; i < values.size(); i++) {
            readVariable(values.get(i), Workspace.field(path, i, values.size(), name), depth + 1);
          }
        } else {
          readVariable(field, Workspace.field(path, 0, 1, name), depth + 1);
        }
      }
    } else if (node.getAttribute("MATLAB_empty") != null) {
      if (kind.equals("char")) workspace.addText(path, 1, "");
    } else if (kind.equals("cell")) {
      List<Node> cells = membersOf(node);
      for (int i = 0; i < cells.size(); i++) {
        readVariable(cells.get(i), Workspace.cell(path, i), depth + 1);
      }
    } else if (node instanceof Dataset dataset && dataset.getDimensions().length == 2) {
      int[] size = dataset.getDimensions();
      if (!Matrix.mayMatter(size[0], size[1])
          || dataset.getDataType() instanceof CompoundDataType) {
        return;
      }
      if (NUMBERS.matcher(kind).matches()) workspace.add(arrays.read(path, dataset));
      if (kind.equals("char") && workspace.takesText(dataset.getSize())) {
        workspace.addText(arrays.read(path, dataset));
      }
    }
  }

  /** What a small dataset of references points at, column by column. */
  private List<Node> membersOf(Node node) throws IOException {
    if (!(node instanceof Dataset dataset)
        || dataset.getDimensions().length != 2
        || dataset.getSize() > Workspace.MOST_ELEMENTS) {
      return List.of();
    }
    if (referred.isEmpty() && root.getChild("#refs#") instanceof Group all) {
      for (Node member : all) {
        if (!member.isLink()) referred.put(member.getAddress(), member);
      }
    }
    Matrix addresses = arrays.read("", dataset);
    return LongStream.range(0, dataset.getSize())
        .mapToObj(
            i -> referred.get((long) addresses.get(i % addresses.rows(), i / addresses.rows())))
        .filter(Objects::nonNull)
        .toList();
  }

  private static String classOf(Node node) {
    Attribute kind = node.getAttribute("MATLAB_class");
    if (kind == null || !(kind.getDataType() instanceof StringData)) return "";
    ByteBuffer text = kind.getBuffer().duplicate();
    text.limit(Math.min(text.limit(), Math.min(kind.getDataType().getSize(), LONGEST_NAME)));
    return Fields.oneLine(StandardCharsets.US_ASCII.decode(text).toString());
  }

  private static String nameOf(Node node) {
    return Fields.oneLine(
        node.getName().substring(0, Math.min(node.getName().length(), LONGEST_NAME)));
  }
}
