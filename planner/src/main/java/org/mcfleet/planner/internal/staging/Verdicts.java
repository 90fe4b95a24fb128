package org.mcfleet.planner.internal.staging;

import org.mcfleet.model.Problem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;

/** A verdict as bytes. Packed, verdicts sort in input order, and before every proposal. */
public final class Verdicts {
  private Verdicts() {}

  /** Whether a staged record is a verdict, and no proposal. */
  public static boolean isOne(byte[] packed) {
    return packed[0] == 0;
  }

  public static byte[] pack(Verdict verdict) {
    Packer out = new Packer(256).key("").ordinal(verdict.ordinal()).flag(verdict.untold());
    out.number(verdict.problems().size());
    for (Problem problem : verdict.problems()) {
      out.flag(problem.isError()).text(problem.code()).position(problem.position());
      out.text(problem.field()).text(problem.message()).text(problem.remedy());
      out.text(problem.phrase());
    }
    return out.texts(verdict.notes()).toBytes();
  }

  public static Verdict unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    in.key();
    return new Verdict(in.ordinal(), in.flag(), in.list(Verdicts::unpackProblem), in.texts());
  }

  private static Problem unpackProblem(Unpacker in) {
    Problem.Severity severity = in.flag() ? Problem.Severity.ERROR : Problem.Severity.WARNING;
    return new Problem(
        severity, in.text(), in.position(), in.text(), in.text(), in.text(), in.text());
  }
}
