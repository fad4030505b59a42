package org.seismoj.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.seismoj.base.InputException;
import org.seismoj.io.binary.BinaryReader;

/**
 * A format that SeismoJ does not read, and would otherwise take for a damaged table.
 *
 * @param start what its files begin with, a character for each byte
 * @param fileName what they are called, in small letters
 */
record UnreadFormat(String name, String start, String fileName, String wayOut) {

  private static final String ZIP = "PK\3\4";

  private static final List<UnreadFormat> KNOWN =
      List.of(
          byStart("an Axivity file", "MD.\3", "export it as CSV with OmGui"),
          byStart(
              "a LabVIEW TDMS file",
              "TDS[mh]",
              "write it as .lvm, or open it with NI's add-in for Excel and save it"),
          byStart("a NumPy array", "\\x93NUMPY", "write it with numpy.savetxt or scipy.io.savemat"),
          new UnreadFormat(
              "a NumPy archive",
              ZIP,
              ".*\\.npz",
              "write it with numpy.savetxt or scipy.io.savemat"),
          byStart(
              "an HDF5 file of a kind",
              "\\x89HDF",
              "use its program's text export, or write its signals as CSV or a MATLAB file"),
          byStart("a MATLAB file under an ending", "MATLAB [57]\\.", "give it the ending .mat"),
          byName(
              "a LabChart document",
              ".*\\.adi(cht|dat)",
              "export it from LabChart as text or a MATLAB file"),
          byName(
              "an ActiGraph file", ".*\\.(gt3x|agd)", "export its raw data as CSV with ActiLife"),
          byName("a Spike2 file", ".*\\.smrx?", "export it from Spike2 as text or a MATLAB file"),
          byStart(
              "an old Excel workbook or another Office file",
              "\\xd0\\xcf\\x11\\xe0",
              "save it as .xlsx without a password, or as CSV"),
          new UnreadFormat("a Parquet file", "PAR1", ".*\\.p\\w+", "write it as CSV"),
          byStart("an XDF file", "XDF:", "write its streams as CSV or a MATLAB file"),
          byStart("a WAV file", "RIFF....WAVE", "write it as CSV or a MATLAB file"),
          new UnreadFormat(
              "JSON of a kind",
              "(\\xef\\xbb\\xbf)?\\s*[\\[{]",
              ".*\\.jsonl?",
              "only OpenSCG's is read, so export the recording as CSV; of BIDS, open the .tsv.gz"));

  private static UnreadFormat byStart(String name, String start, String wayOut) {
    return new UnreadFormat(name, start, ".*", wayOut);
  }

  private static UnreadFormat byName(String name, String fileName, String wayOut) {
    return new UnreadFormat(name, "", fileName, wayOut);
  }

  /** Throws an {@link InputException} that names a file's format and a way out, if it is known. */
  static void refuse(Path file) throws IOException {
    if (!Files.isRegularFile(file)) return;
    String start = BinaryReader.beginningOf(file, 256);
    String fileName = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (UnreadFormat format : KNOWN) {
      if (Pattern.compile(format.start, Pattern.DOTALL).matcher(start).lookingAt()
          && fileName.matches(format.fileName)) {
        throw InputException.in(
            file, "is {} that SeismoJ does not read; {}", format.name, format.wayOut);
      }
    }
  }
}
