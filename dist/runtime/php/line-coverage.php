<?php

// Prepended to every PHP process of the coverage run. Asking the extension itself works with any PHPUnit, and with Pest.
(static function (): void {
    $folder = getenv('MUTAGATE_COVERAGE');
    if ($folder === false) {
        return;
    }
    $wanted = array_values(array_filter(array_map('realpath', file("$folder/sources.txt", FILE_IGNORE_NEW_LINES))));

    if (extension_loaded('pcov')) {
        \pcov\start();
        $collect = static function () use ($wanted): array {
            \pcov\stop();

            return \pcov\collect(\pcov\inclusive, $wanted);
        };
    } elseif (extension_loaded('xdebug')) {
        xdebug_set_filter(XDEBUG_FILTER_CODE_COVERAGE, XDEBUG_PATH_INCLUDE, $wanted);
        xdebug_start_code_coverage(XDEBUG_CC_UNUSED);
        $collect = 'xdebug_get_code_coverage';
    } else {
        return;
    }

    register_shutdown_function(static function () use ($collect, $folder, $wanted): void {
        $report = '';
        foreach (array_intersect_key($collect(), array_flip($wanted)) as $path => $lines) {
            $report .= "SF:$path\n";
            foreach ($lines as $line => $hits) {
                $report .= sprintf("DA:%d,%d\n", $line, max($hits, 0));
            }
            $report .= "end_of_record\n";
        }
        file_put_contents("$folder/" . getmypid() . '.info', $report, FILE_APPEND);
    });
})();
