#include "regress/matrix.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/units.h"
#include "catalogue/cartridge.h"

/* Larger images test no more address bits than their cost is worth; tb/cases has those. */
#define LARGEST_IMAGE (4 * MIB)

bool job_list_add(JobList *list, const Job *job, Error *error) {
    if ((list->count & (list->count - 1)) == 0) {
        Job *grown = realloc(list->jobs, (list->count ? 2 * list->count : 1) * sizeof *grown);
        if (!grown) {
            return FAIL(error, "out of memory");
        }
        list->jobs = grown;
    }
    list->jobs[list->count++] = *job;
    return true;
}

static bool add_seeds(JobList *list, Job job, int seeds, Error *error) {
    for (job.seed = 1; job.seed <= (uint64_t)seeds; job.seed++) {
        snprintf(job.name, sizeof job.name, "%s%s/%s/%zuK/%" PRIu64,
                 job.universal ? "universal-" : "", job.mapper->name,
                 *job.options ? job.options : "default", job.image_size / KIB, job.seed);
        if (!job_list_add(list, &job, error)) {
            return false;
        }
    }
    return true;
}

/* The largest image, one that is no power of two (an ExROM has to be one), and the smallest. */
static bool add_sizes(JobList *list, Job job, const MatrixChoice *choice, Error *error) {
    Cartridge blank;
    if (!cartridge_describe(
            &blank, &(CartcoreConfig){.mapper = job.mapper->name, .options = job.options}, error)) {
        return false;
    }
    const size_t largest = blank.rom_size < LARGEST_IMAGE ? blank.rom_size : LARGEST_IMAGE;
    const size_t sizes[] = {largest, largest / 8 * (job.mapper->bus == BUS_NES ? 2 : 3),
                            job.mapper->smallest_rom};
    job.image_size = SIZE_MAX;
    for (size_t i = 0; i < (choice->quick ? 1 : COUNT_OF(sizes)); i++) {
        if (sizes[i] < job.image_size) {
            job.image_size = sizes[i];
            if (!add_seeds(list, job, choice->seeds, error)) {
                return false;
            }
        }
    }
    return true;
}

/* Counts through the options' choices like an odometer. False once it has gone round. */
static bool next_setting(Cartridge *setting) {
    for (size_t i = 0; i < setting->mapper->option_count; i++) {
        const OptionId id = setting->mapper->options[i].id;
        if (catalogue_options[id].choices[++setting->option[id]]) {
            return true;
        }
        setting->option[id] = 0;
    }
    return false;
}

static bool loses_data_by_design(const Cartridge *setting) {
    return setting->mapper->ram_chip == CHIP_DRAM &&
           setting->option[OPTION_EXTENSION] == EXTENSION_0;
}

static bool add_settings(JobList *list, Job job, const MatrixChoice *choice, Error *error) {
    if (choice->quick) {
        return add_sizes(list, job, choice, error);
    }
    Cartridge setting = {.mapper = job.mapper};
    do {
        cartridge_options_text(&setting, job.options, sizeof job.options);
        if (!loses_data_by_design(&setting) && !add_sizes(list, job, choice, error)) {
            return false;
        }
    } while (next_setting(&setting));
    return true;
}

bool matrix_add(JobList *list, const MatrixChoice *choice, Error *error) {
    for (size_t i = 0; i < catalogue_mapper_count; i++) {
        const MapperInfo *mapper = &catalogue_mappers[i];
        const int forms = choice->with_universal && mapper->universal_member >= 0 ? 2 : 1;
        for (int form = 0; form < forms && (!choice->mapper || choice->mapper == mapper); form++) {
            if (!add_settings(list, (Job){.mapper = mapper, .universal = form}, choice, error)) {
                return false;
            }
        }
    }
    return true;
}
