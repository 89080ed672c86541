#include <math.h>
#include <string.h>

#include "base/units.h"
#include "cli/commands.h"
#include "cli/json_output.h"
#include "detect/coverage.h"

static json_t *json_of_option(const MapperOption *use) {
    const OptionInfo *option = &catalogue_options[use->id];
    json_t *choices = json_array();
    for (const char *const *choice = option->choices; *choice; choice++) {
        json_array_append_new(choices, json_string(*choice));
    }
    return json_pack("{s:s, s:o, s:s}", "help", option->help, "choices", choices, "default",
                     option->choices[use->default_choice]);
}

static json_t *json_of_mapper(const MapperInfo *mapper) {
    json_t *aliases = json_array();
    for (size_t i = 0; i < mapper->alias_count; i++) {
        json_array_append_new(aliases, json_string(mapper->aliases[i].name));
    }
    json_t *options = json_object();
    for (size_t i = 0; i < mapper->option_count; i++) {
        json_object_set_new(options, catalogue_options[mapper->options[i].id].name,
                            json_of_option(&mapper->options[i]));
    }
    json_t *object = json_pack("{s:s, s:s, s:o, s:o}", "name", mapper->name, "summary",
                               mapper->summary, "aliases", aliases, "options", options);
    json_t *types = json_array();
    for (size_t i = 0; i < mapper->openmsx_type_count; i++) {
        json_array_append_new(types, json_string(mapper->openmsx_types[i]));
    }
    json_object_set_new(object, "openmsx", types);
    json_set_count(object, "smallest_rom", mapper->smallest_rom);
    json_set_count(object, "largest_rom", mapper->largest_rom);
    return object;
}

static void print_mapper(const MapperInfo *mapper, int name_width) {
    printf("%-*s %5zuK  %s", name_width, mapper->name, mapper->largest_rom / KIB, mapper->summary);
    for (size_t i = 0; i < mapper->option_count; i++) {
        const OptionInfo *option = &catalogue_options[mapper->options[i].id];
        printf(" [%s=%s]", option->name, option->choices[mapper->options[i].default_choice]);
    }
    putchar('\n');
}

static void print_coverage_json(const Coverage *coverage, double percent) {
    json_t *missing = json_array();
    for (size_t i = 0; i < coverage->missing_count; i++) {
        json_t *type = json_pack("{s:o}", "type", json_text(coverage->missing[i].type));
        json_set_count(type, "dumps", coverage->missing[i].dumps);
        json_array_append_new(missing, type);
    }
    json_t *result = json_pack("{s:f, s:o}", "percent", percent, "missing", missing);
    json_set_count(result, "dumps", coverage->dumps);
    json_set_count(result, "supported", coverage->supported);
    json_set_count(result, "untyped", coverage->untyped);
    json_set_count(result, "other_systems", coverage->other_systems);
    json_print(result);
}

static Status list_coverage(const Arguments *arguments, Error *error) {
    char installed[PATH_MAX];
    database_installed_path(installed);
    const char *path =
        arguments->value[FLAG_DATABASE] ? arguments->value[FLAG_DATABASE] : installed;
    Coverage coverage;
    if (!coverage_count(&coverage, path, error)) {
        return STATUS_BAD_INPUT;
    }
    /* Rounded down, so that it never claims 100 with a type missing. */
    const double percent =
        floor(10000.0 * (double)coverage.supported / (double)coverage.dumps) / 100;
    if (arguments->value[FLAG_JSON]) {
        print_coverage_json(&coverage, percent);
        return STATUS_AGREED;
    }
    printf("%.2f%% supported: %zu of the %zu MSX dumps that have a type.\n", percent,
           coverage.supported, coverage.dumps);
    printf("Not counted: %zu with no type, and %zu for other systems.\n", coverage.untyped,
           coverage.other_systems);
    for (size_t i = 0; i < coverage.missing_count; i++) {
        printf("%s%6zu  %s\n", i ? "" : "Missing, with their dumps:\n", coverage.missing[i].dumps,
               coverage.missing[i].type);
    }
    return STATUS_AGREED;
}

static Status run(const Arguments *arguments, Error *error) {
    if (arguments->value[FLAG_COVERAGE]) {
        return list_coverage(arguments, error);
    }
    if (arguments->value[FLAG_JSON]) {
        json_t *mappers = json_array();
        for (size_t i = 0; i < catalogue_mapper_count; i++) {
            json_array_append_new(mappers, json_of_mapper(&catalogue_mappers[i]));
        }
        json_print(json_pack("{s:o}", "mappers", mappers));
        return STATUS_AGREED;
    }
    size_t name_width = 0;
    for (size_t i = 0; i < catalogue_mapper_count; i++) {
        const size_t width = strlen(catalogue_mappers[i].name);
        name_width = width > name_width ? width : name_width;
    }
    for (size_t i = 0; i < catalogue_mapper_count; i++) {
        print_mapper(&catalogue_mappers[i], (int)name_width);
    }
    return STATUS_AGREED;
}

const Command list_command = {
    .name = "list",
    .operand = "",
    .summary = "List the mappers",
    .details = "Each line has the name, the largest ROM, a summary and the options' defaults.\n"
               "--json adds aliases and each option's choices.",
    .flags = TAKES(COVERAGE) | TAKES(DATABASE),
    .run = run,
};
