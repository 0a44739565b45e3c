// The host device's registers and codes; rom/drivers/host.inc explains them from the 6502's side.
// Images carry the ROM that made them, so a number here can never change its meaning.
#pragma once

#include "support/types.hpp"

namespace l65 {

enum class HostRegister : u8 {
    SignatureL,
    Signature6,
    Flags,
    Command,
    Data,
    InputState,
    Input,
    Stream,
    Output,
    Native
};

namespace host_flag {
inline constexpr u8 interrupt = 0x80;
inline constexpr u8 batch = 0x40;
inline constexpr int dialect_shift = 2;  // of three bits that hold a Dialect
inline constexpr u8 restored = 0x02;
inline constexpr u8 gc_stress = 0x01;
}  // namespace host_flag

enum class Dialect : u8 { Default, Cl, Scheme, Hql, Lfe };

enum class NativeChoice : u8 { None, Off, On, Always };

enum class InputState : u8 { Ready = 0x00, End = 0x01, Wait = 0x80 };

enum class HostCommand : u8 {
    Ready = 1,
    Form,
    Run,
    Value,
    Error,
    End,
    Exit,
    Open,
    Require,
    Close,
    Module,
    Save,
    Help,
    Cycles,
    Warn,
    Place
};

// What the top level does with a form.
enum class Job : u8 { Print, Quiet, Expand, ExpandOnce };

}  // namespace l65
