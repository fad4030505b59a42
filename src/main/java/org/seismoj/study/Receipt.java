package org.seismoj.study;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.seismoj.base.AtomicFile;
import org.seismoj.base.Message;
import org.seismoj.base.RunningJar;
import org.seismoj.base.Version;
import org.seismoj.edit.EditJson;
import org.seismoj.pipeline.Analysis;
import org.seismoj.pipeline.Checksum;
import org.seismoj.report.ResultFolder;
import org.seismoj.report.Summary;

/**
 * What is written last into a recording's folder, and lets a later run keep that folder.
 *
 * @param made all that the result was made from
 * @param sha256 of the result's files
 */
record Receipt(
    int formatVersion,
    String made,
    String sha256,
    Summary summary,
    Map<String, Double> daily,
    List<Message> warnings) {
  private static final String FILE = "receipt.json";
  private static final int FORMAT_VERSION = 2;

  /** Tells apart two builds with one version number, as when a lab updates its clone. */
  private static final String BUILD =
      Version.CURRENT + RunningJar.find().map(Receipt::digest).orElse("");

  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .create();

  /** The earlier outcome, if it was made from the same, and its files are as they were left. */
  static Optional<Outcome> redeem(Job job, Analysis analysis, Path folder) {
    Receipt kept = read(folder).orElse(null);
    if (kept == null
        || !madeFrom(analysis).equals(kept.made)
        || !checksum(folder).equals(kept.sha256)) return Optional.empty();
    Map<String, String> settings = Outcome.settingsOf(analysis);
    return Optional.of(new Outcome(job, kept.summary, kept.daily, kept.warnings, settings, true));
  }

  /** The row of the result in a folder, whatever it was made from. */
  static Optional<Summary> summaryIn(Path folder) {
    return read(folder).map(Receipt::summary);
  }

  private static Optional<Receipt> read(Path folder) {
    try {
      Receipt receipt = GSON.fromJson(Files.readString(folder.resolve(FILE)), Receipt.class);
      boolean valid =
          receipt != null
              && receipt.formatVersion == FORMAT_VERSION
              && receipt.summary != null
              && receipt.daily != null
              && receipt.warnings != null;
      return valid ? Optional.of(receipt) : Optional.empty();
    } catch (IOException | RuntimeException e) {
      return Optional.empty(); // Without a sound receipt of this format, the work is done again.
    }
  }

  /** Makes sure that no later run keeps what is in a folder now. */
  static void revoke(Path folder) {
    AtomicFile.remove(folder.resolve(FILE));
  }

  static void write(Outcome outcome, Analysis analysis, Path folder) {
    var receipt =
        new Receipt(
            FORMAT_VERSION,
            madeFrom(analysis),
            checksum(folder),
            outcome.summary(),
            outcome.daily(),
            outcome.warnings());
    AtomicFile.write(folder.resolve(FILE), GSON.toJson(receipt) + "\n");
  }

  /** From the checksums that the jar holds, so that building the same source again keeps it. */
  static String digest(Path jar) {
    try (var zip = new ZipFile(jar.toFile())) {
      Stream<? extends ZipEntry> classes = zip.stream().filter(e -> e.getName().endsWith(".class"));
      return "+" + Long.toHexString(classes.mapToLong(ZipEntry::getCrc).sum());
    } catch (IOException e) {
      return ""; // Replaced while it runs; the version alone is left to go by.
    }
  }

  private static String madeFrom(Analysis analysis) {
    return String.join(
        " ",
        BUILD,
        analysis.name(),
        analysis.checksum(),
        Message.joined(analysis.sensors().warnings()),
        Checksum.of(analysis.settings().files()),
        GSON.toJsonTree(analysis.settings().given()).toString(),
        EditJson.write(analysis.corrections()).toString(),
        analysis.waveSource().fingerprint());
  }

  private static String checksum(Path folder) {
    return Checksum.of(ResultFolder.filesIn(folder));
  }
}
