package org.mcfleet.planner.internal.checking;

import org.mcfleet.model.Devices;
import org.mcfleet.model.Subject;

/** A slot with the devices that its key spells. */
record DeviceComparison(Comparison comparison, Devices devices) {
  static DeviceComparison of(Comparison comparison) {
    return new DeviceComparison(comparison, ((Subject.ForDevices) comparison.subject()).devices());
  }
}
