package org.seismoj.io.table.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.seismoj.base.InputException;
import org.seismoj.io.RecordingReader.Format;

/**
 * The tables of one recording: a file, or those of a folder, a zip or a workbook. Nothing is
 * unpacked to disk, and no link is followed out of a folder.
 */
public final class TableBundle implements Closeable {
  public static final Format TEXT =
      new Format("text", ".csv", ".tsv", ".txt", ".lvm", ".csv.gz", ".tsv.gz", ".txt.gz");

  private static final Pattern NOTES =
      Pattern.compile("(?i)metadata|annotations?|tags|readme.*|licen[cs]e.*");

  /** Sensor Logger's tables that have nothing to do with the chest's motion. */
  private static final Pattern UNRELATED =
      Pattern.compile(
          "(?i)magnetometer(uncalibrated)?|orientation|compass|barometer|location\\w*|pedometer|activity|battery\\w*"
              + "|brightness|light|proximity|network|bluetooth\\w*|wifi|microphone|headphone|wristmotion|heartrate|watch(acc|gyro|total|grav|mag|baro|loc)\\w*");

  private final Path place;
  private final @Nullable ZipFile zip;

  /** Where in a zip the tables are: "" or a folder's path with its slash. */
  private String prefix = "";

  private @Nullable Workbook workbook;

  private TableBundle(Path place, @Nullable ZipFile zip) {
    this.place = place;
    this.zip = zip;
  }

  public static TableBundle open(Path path) throws IOException {
    if (!Files.isRegularFile(path)) return new TableBundle(path, null);
    try (InputStream in = Files.newInputStream(path)) {
      if (!HexFormat.of().formatHex(in.readNBytes(4)).matches("504b0(304|506)")) {
        return new TableBundle(path, null);
      }
    }
    try {
      // Names that are not marked as UTF-8 may be in any code page, and this one takes every byte.
      return new TableBundle(path, new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1));
    } catch (ZipException e) {
      throw new InputException(path.getFileName() + ": is a damaged, cut-off or encrypted zip", e);
    }
  }

  public static boolean isTable(Path file) {
    return isTable(String.valueOf(file.getFileName())) && Files.isRegularFile(file);
  }

  /** Hidden files and the lock files of office programs are not. */
  private static boolean isTable(String name) {
    return TEXT.names(name) && !name.startsWith(".") && !name.startsWith("~");
  }

  /**
   * The tables, by name.
   *
   * @throws InputException if there are none, or too many
   */
  public List<TableSource> tables() throws IOException {
    if (zip == null && !Files.isDirectory(place)) {
      return List.of(TableSource.of(place, String.valueOf(place.getFileName())));
    }
    List<TableSource> all =
        (zip == null ? inFolder() : isWorkbook() ? workbook(zip).sheetsOfSamples() : inZip(zip))
            .stream()
                .filter(source -> source.size() > 0 && !NOTES.matcher(source.stem()).matches())
                .sorted(Comparator.comparing(TableSource::name))
                .toList();
    List<TableSource> related =
        all.stream().filter(source -> !UNRELATED.matcher(source.stem()).matches()).toList();
    if (all.isEmpty()) {
      throw InputException.in(
          place,
          "holds no CSV or text table" + (zip == null ? "" : "; unpack other formats first"));
    }
    if (related.size() > TableLimits.TABLES) {
      String cause = "holds over {} tables, the limit for one recording; open them one by one";
      throw InputException.in(place, cause, TableLimits.TABLES);
    }
    return related.isEmpty() ? all.subList(0, 1) : related;
  }

  public boolean isWorkbook() {
    return zip != null && zip.getEntry(Workbook.INDEX) != null;
  }

  /** Empty unless this is a workbook. */
  public Optional<TableSource> firstSheet() throws IOException {
    return zip != null && isWorkbook()
        ? workbook(zip).sheets().stream().findFirst()
        : Optional.empty();
  }

  private Workbook workbook(ZipFile archive) throws IOException {
    if (workbook == null) {
      workbook =
          new Workbook(
              place, entriesOf(archive).stream().map(entry -> sourceOf(archive, entry)).toList());
    }
    return workbook;
  }

  /** A file beside the tables, by its path from their folder. Ask for {@link #tables} first. */
  public Optional<TableSource> beside(String path) throws IOException {
    if (zip != null) {
      return Optional.ofNullable(zip.getEntry(prefix + path)).map(entry -> sourceOf(zip, entry));
    }
    Path folder = Files.isDirectory(place) ? place : place.resolveSibling("");
    Path file = folder.resolve(path);
    return Files.isRegularFile(file) && isWithin(file, folder)
        ? Optional.of(TableSource.of(file, path))
        : Optional.empty();
  }

  private List<TableSource> inFolder() throws IOException {
    var sources = new ArrayList<TableSource>();
    try (Stream<Path> files = Files.list(place)) {
      for (Path file : files.filter(TableBundle::isTable).toList()) {
        String name = place.toAbsolutePath().normalize().getFileName() + "/" + file.getFileName();
        if (!isWithin(file, place)) {
          throw new InputException(name + ": is a link out of its folder, which is not followed");
        }
        sources.add(TableSource.of(file, name));
      }
    }
    return sources;
  }

  private static boolean isWithin(Path file, Path folder) throws IOException {
    return file.toRealPath().startsWith(folder.toRealPath());
  }

  /** The tables of the topmost folder that has any. */
  private List<TableSource> inZip(ZipFile archive) {

    if (archive.getEntry("[Content_Types].xml") != null || archive.getEntry("mimetype") != null) {
      throw InputException.in(place, "is a spreadsheet or document; save it as .xlsx or CSV");
    }
    var folders = new TreeMap<String, List<TableSource>>();
    for (ZipEntry entry : entriesOf(archive)) {
      String name = entry.getName().replace('\\', '/');
      int slash = name.lastIndexOf('/') + 1;
      if (name.endsWith("unisens.xml") || name.endsWith(".hea")) {
        throw InputException.in(place, "holds a Unisens or WFDB recording; unpack it first");
      }
      if (isTable(name.substring(slash))) {
        folders
            .computeIfAbsent(name.substring(0, slash), unused -> new ArrayList<>())
            .add(sourceOf(archive, entry));
      }
    }
    if (folders.isEmpty()) return List.of();
    prefix = folders.firstKey();
    if (folders.keySet().stream().anyMatch(folder -> !folder.startsWith(prefix))) {
      throw InputException.in(place, "holds tables in several folders; unpack it and open one");
    }
    return folders.firstEntry().getValue();
  }

  private List<? extends ZipEntry> entriesOf(ZipFile archive) {
    if (archive.size() > TableLimits.ZIP_ENTRIES) {
      throw InputException.in(
          place, "has over {} entries, which is the limit", TableLimits.ZIP_ENTRIES);
    }
    try {
      return archive.stream().toList();
    } catch (IllegalArgumentException e) {
      throw new InputException(place.getFileName() + ": is a damaged zip", e);
    }
  }

  private TableSource sourceOf(ZipFile archive, ZipEntry entry) {
    String name = entry.getName().replace('\\', '/').replaceAll("\\p{Cntrl}", " ");
    // The directory's sizes are only claims; the zip's own size bounds what an entry can take.
    long stored = Math.min(entry.getCompressedSize(), place.toFile().length());
    return new TableSource(
        place,
        place.getFileName() + "/" + name,
        TableSource.stemOf(name),
        entry.getSize(),
        stored,
        () -> archive.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    if (workbook != null) workbook.close();
    if (zip != null) zip.close();
  }
}
