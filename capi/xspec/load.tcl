# Builds the models if need be, and loads them. In XSPEC: source PREFIX/share/beyondkerr/xspec/load.tcl
# The package is called bkmodels, since one called beyondkerr would hide the library.
# XSPEC has its own `error`, so failures use `return`.
apply {{here} {
    set prefix [file normalize $here/../../..]
    set library [lindex [glob -nocomplain $prefix/{lib,lib64,lib/*}/libbeyondkerr.{so,dylib}] 0]
    if {$library eq ""} {return -code error "there is no libbeyondkerr under $prefix; source the installed load.tcl"}
    set sources [list $here/beyondkerr_xspec.cxx $here/lmodel.dat $prefix/include/beyondkerr.h]

    # Each XSPEC and each installation gets a build of its own.
    set identity "$::env(HEADAS) $library"
    foreach source $sources {append identity [file mtime $source]}
    set folder $::env(HOME)/.xspec/bkmodels/[zlib crc32 $identity]
    if {![file exists $folder/built]} {
        puts "Building BeyondKerr's models in $folder"
        file delete -force $folder
        file mkdir $folder
        file copy {*}$sources $folder
        set before [pwd]
        cd $folder
        set failed [catch {
            exec $::env(HEADAS)/bin/initpackage bkmodels lmodel.dat $folder >& build.log
            set makefile [open Makefile a]
            puts $makefile "HD_SHLIB_LIBS += $library -Wl,-rpath,[file dirname $library]"
            close $makefile
            exec hmake >>& build.log
        }]
        cd $before
        if {$failed} {return -code error "the models did not build; see $folder/build.log"}
        close [open $folder/built w]
    }
    uplevel #0 [list lmod bkmodels $folder]
}} [file dirname [file normalize [info script]]]
