# frozen_string_literal: true

# Ends a run of RSpec or minitest at its first failure, and names that test.
module MutagatePreload
  DIRECTORY = "#{Dir.pwd}/"

  class << self
    # Only the outermost run is cut short: a test may start one of its own, and expect failures of it.
    def claim_run
      ENV.delete('MUTAGATE_BAIL')
    end

    def note_failure(file, name)
      @failure ||= "#{File.expand_path(file, DIRECTORY).delete_prefix(DIRECTORY)}\t#{name.to_s.scrub.tr("\n\t", ' ')}"
    end

    def print_failure
      STDOUT.puts "\nFirst failure: #{@failure}" if @failure && !STDOUT.closed?
    end
  end

  module RspecListener
    def self.example_failed(notification)
      example = notification.example
      titles = [*example.example_group.parent_groups.reverse.map(&:description), example.description]
      MutagatePreload.note_failure(example.metadata[:rerun_file_path], titles.join(' > '))
      RSpec.world.wants_to_quit = true
    end
  end

  module RspecRunner
    def run_specs(*)
      RSpec.configuration.reporter.register_listener(RspecListener, :example_failed) if MutagatePreload.claim_run
      super
    end
  end

  module MinitestListener
    def record(result)
      super
      return if result.passed? || result.skipped?

      file = result.respond_to?(:source_location) ? result.source_location.first : '.'
      MutagatePreload.note_failure(file, "#{result.respond_to?(:klass) ? result.klass : result.class} > #{result.name}")
      # Minitest takes this as the sign to report and run its `after_run` hooks. No other thread can give it.
      raise Interrupt if Thread.current == Thread.main
    end
  end

  module MinitestRunner
    def init_plugins(*)
      super.tap { reporter.extend(MinitestListener) if MutagatePreload.claim_run }
    end
  end

  once_defined('RSpec::Core::Runner', :invoke) { |runner| runner.prepend(RspecRunner) }
  once_defined('Minitest', :init_plugins) { |minitest| minitest.singleton_class.prepend(MinitestRunner) }
  at_exit { print_failure }
end
