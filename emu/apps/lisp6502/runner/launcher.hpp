// What the command line says about the Lisp machine and its work.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "host/hosted_machine.hpp"

namespace l65 {

struct MachineOptions {
    std::optional<std::string> board;
    std::optional<std::string> rom;
    std::optional<std::string> restore;
    std::string dialect;
    std::string native;
    std::vector<std::string> include;
    std::vector<std::string> allow;
    std::optional<u64> max_cycles;
    std::optional<u32> clock;
    bool gc_stress = false;
    bool stats = false;
    bool profile = false;
    bool debug = false;
    std::vector<std::string> breakpoints;  // any of these means `debug` too
};

struct SourceArgument {
    enum class Kind : u8 { File, Forms };
    Kind kind = Kind::File;
    std::string text;  // a path, with "-" for standard input, or the forms themselves
};

// The files that the options name, read and checked, from which any number of machines can start.
class Launcher {
public:
    // Throws a FileError, or a UsageError for a bad directory, dialect or mode.
    explicit Launcher(const MachineOptions& options);

    const Firmware& firmware() const { return *firmware_; }
    bool has_lisp() const { return has_lisp_; }

    // Also lets Lisp reach the file's directory. For standard input it gives an empty stream that is still open.
    InputStream open(const SourceArgument& program);
    std::vector<InputStream> open(const std::vector<SourceArgument>& programs);

    // Throws a FileError if the ROM does not use the host device.
    std::unique_ptr<HostedMachine> start() const;
    // What the image, if it starts from one, has kept of its sources.
    std::string_view stored_sources() const { return image_ ? std::string_view(image_->sources) : ""; }

private:
    Firmware choose_firmware();

    const MachineOptions& options_;
    std::shared_ptr<const Firmware> firmware_;
    std::optional<Image> image_;
    Sandbox sandbox_;
    Dialect dialect_ = Dialect::Default;
    NativeChoice native_ = NativeChoice::None;
    bool has_lisp_ = true;
};

}  // namespace l65
