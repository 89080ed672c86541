/* openMSX as a source of bus cycles: it boots a ROM, and reports what the cartridge sees. */
#ifndef OPENMSX_RECORDER_H
#define OPENMSX_RECORDER_H

#include "openmsx/job.h"
#include "openmsx/rom_type.h"
#include "trace/trace.h"

typedef struct OpenmsxRecorder OpenmsxRecorder;

OpenmsxRecorder *openmsx_open(const OpenmsxJob *job, Error *error);
OpenmsxVersion openmsx_version(const OpenmsxRecorder *recorder);
TraceStatus openmsx_read(OpenmsxRecorder *recorder, BusCycle *cycle, Error *error);

/* Emulated time so far, to a tenth. */
double openmsx_seconds(const OpenmsxRecorder *recorder);

/* Accepts NULL. */
void openmsx_close(OpenmsxRecorder *recorder);

#endif
